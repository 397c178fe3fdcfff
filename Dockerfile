FROM python:3.11-slim
ENV BMS_DATA_DIR=/data PYTHONUNBUFFERED=1
COPY requirements.txt /source/
RUN pip install --no-cache-dir -r /source/requirements.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source \
    && rm -r /source \
    && useradd --create-home --uid 10001 bms \
    && install -d -o bms -m 700 /data
USER bms
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["gunicorn", "bms.site.wsgi", "--bind", "0.0.0.0:8000"]

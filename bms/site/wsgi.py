from django.core.wsgi import get_wsgi_application

from bms.site.environment import prepare_process

prepare_process()
application = get_wsgi_application()

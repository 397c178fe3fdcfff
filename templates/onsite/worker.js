// Keeps the site app's own files, so that it opens with no signal. It keeps no data.
const release = {{ release|safe }};

self.addEventListener("install", (event) => {
  // A redirect is the sign-in page, which must never be kept in the app's place.
  const requests = release.files.map((url) => new Request(url, { cache: "reload", redirect: "error" }));
  event.waitUntil(
    caches.open(release.cache).then((cache) => cache.addAll(requests)).then(() => self.skipWaiting()),
  );
});

self.addEventListener("activate", (event) => {
  const isOld = (name) => name.startsWith("onsite-") && name !== release.cache;
  event.waitUntil(
    caches.keys()
      .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))))
      .then(() => self.clients.claim()),
  );
});

// The kept copy comes first: a weak signal would otherwise hang the page.
self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || !release.files.includes(pathname)) return;
  event.respondWith(
    caches.match(pathname, { cacheName: release.cache, ignoreVary: true })
      .then((kept) => kept ?? fetch(event.request)),
  );
});

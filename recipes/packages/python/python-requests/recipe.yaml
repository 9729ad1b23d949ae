description: Requests, for HTTP and HTTPS in Python
license: Apache-2.0
cpe: python:requests
version: 2.32.3
source: debian-binary:python3-requests
source-dir: lib/python3/dist-packages
build: python
depends:
  python3: { options: { ssl: true } }
  python-certifi:
  python-charset-normalizer:
  python-idna:
  python-urllib3:
smoke: >-
  python3 -c 'import http.server as h, requests, threading;
  server = h.HTTPServer(("127.0.0.1", 0), h.SimpleHTTPRequestHandler); threading.Thread(target=server.handle_request).start();
  assert requests.get("http://127.0.0.1:%d/" % server.server_port).ok'

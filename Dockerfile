# This tool as an image for CI. It needs an engine of its own to talk to: see docs/installing.md.
# BASE is any image with Node 20.19 or later and npm. The default also has Git, Subversion, ssh and apt.
ARG BASE=docker.io/library/node:22-bookworm

FROM ${BASE} AS compile
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund && rm -r src

FROM ${BASE}
COPY --from=compile /source /opt/embtk-docker
RUN mkdir -p /usr/local/bin && ln -s /opt/embtk-docker/bin/embtk-docker.js /usr/local/bin/embtk-docker
# There is no ENTRYPOINT, since CI systems start a shell in the image.
CMD ["embtk-docker", "--help"]

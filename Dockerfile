FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-slim
# A voice for pronunciation, and fonts for names in other scripts in pictures.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends espeak-ng fonts-noto-core fonts-noto-cjk \
  && rm -rf /var/lib/apt/lists/*
WORKDIR /app
# Owned by node, because the embedded PostgreSQL makes its library links when it first runs.
COPY --from=build --chown=node:node /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN ln -s /app/dist/app/cli.js /usr/local/bin/deckhand && install -d -o node -g node -m 700 /data

USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["deckhand", "start"]

# The full image has the compiler that tree-sitter needs on platforms without a prebuilt binary.
FROM node:24-bookworm AS build
WORKDIR /precedent
COPY . .
# tree-sitter asks for C++17, which Node's headers no longer allow.
RUN CXXFLAGS=-std=c++20 npm ci --omit=dev

FROM node:24-bookworm-slim
WORKDIR /precedent
COPY --from=build /precedent/package.json /precedent/app.yml ./
COPY --from=build /precedent/node_modules node_modules
COPY --from=build /precedent/dist dist
COPY --from=build /precedent/rules rules
COPY --from=build /precedent/facts facts

RUN install -d -o node -g node -m 700 /data
VOLUME /data
USER node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 PRECEDENT_DATA_DIR=/data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["serve"]

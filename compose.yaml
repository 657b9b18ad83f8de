services:
  stoichbot:
    build: .
    env_file: .env
    environment:
      PORT: "3000"
    ports:
      - "127.0.0.1:3000:3000"
    restart: unless-stopped
    read_only: true
    # Lets a full queue of hard equations finish.
    stop_grace_period: 60s
    healthcheck:
      test:
        [
          "CMD",
          "node",
          "-e",
          "fetch('http://127.0.0.1:3000/healthz').then((r) => process.exit(r.ok ? 0 : 1))",
        ]
      interval: 30s
      start_period: 30s

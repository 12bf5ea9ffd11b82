services:
  greenroom:
    build: .
    restart: unless-stopped
    # For a proxy on the host, which holds the certificate.
    ports:
      - 127.0.0.1:3000:3000
    env_file:
      - path: .env
        required: false
    # The port and the volume depend on these, so .env cannot change them.
    environment:
      HOST: 0.0.0.0
      PORT: 3000
      GREENROOM_DATA: /data/greenroom
    volumes:
      - data:/data
    # Collects the processes that a crashed PostgreSQL leaves.
    init: true
    # Greenroom finishes its requests, then stops its database.
    stop_grace_period: 1m
    # PostgreSQL's parallel queries can outgrow the default of 64 MB.
    shm_size: 256mb
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:

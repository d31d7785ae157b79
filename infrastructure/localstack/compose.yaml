# LocalStack's stock image, for machines with Docker. Untried: the tests use ./up instead.
# Start it with "docker compose up", and deploy with --parameter Architecture=x86_64 on Intel or AMD.
services:
  localstack:
    image: localstack/localstack:4.14.0
    ports:
      - 127.0.0.1:4566:4566
    volumes:
      # LocalStack starts a container for each function.
      - /var/run/docker.sock:/var/run/docker.sock

# One image for the web server, the workers and beat. See docs/deployment.md.
FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/freebody \
    && /opt/freebody/bin/pip install --no-cache-dir --constraint requirements.txt ".[server]"

FROM python:3.11-slim
RUN useradd --uid 10001 --create-home freebody
COPY --from=build /opt/freebody /opt/freebody
ENV PATH=/opt/freebody/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    OPENBLAS_NUM_THREADS=1 \
    BIND=0.0.0.0:8000 \
    LOG_FORMAT=json
USER 10001
WORKDIR /home/freebody
EXPOSE 8000
CMD ["gunicorn", "-c", "python:freebody.gunicorn", "freebody.wsgi"]

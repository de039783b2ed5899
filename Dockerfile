FROM python:3.11-slim
WORKDIR /source
COPY pyproject.toml README.md LICENSE ./
COPY server server
COPY extension extension
# The text reader in images brings an OpenCV that links against these.
RUN apt-get update && apt-get install -y --no-install-recommends libgl1 libglib2.0-0 && rm -rf /var/lib/apt/lists/* \
    && pip install --no-cache-dir ".[postgres]" \
    && useradd --create-home credlens && install -d -o credlens /data
USER credlens
WORKDIR /data
ENV CREDLENS_HOME=/data HF_HOME=/data/models NUMBA_CACHE_DIR=/data/compiled
VOLUME /data
EXPOSE 8642
ENTRYPOINT ["credlens"]
CMD ["serve", "--host", "0.0.0.0"]

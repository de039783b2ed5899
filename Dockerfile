FROM python:3.11-slim
WORKDIR /source
COPY pyproject.toml README.md LICENSE ./
COPY server server
COPY extension extension
RUN pip install --no-cache-dir ".[postgres]" \
    && useradd --create-home credlens && install -d -o credlens /data
USER credlens
WORKDIR /data
ENV CREDLENS_HOME=/data HF_HOME=/data/models NUMBA_CACHE_DIR=/data/compiled
VOLUME /data
EXPOSE 8642
ENTRYPOINT ["credlens"]
CMD ["serve", "--host", "0.0.0.0"]

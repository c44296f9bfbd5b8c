"""What operators watch: health, the queue and each request. See docs/deployment.md."""

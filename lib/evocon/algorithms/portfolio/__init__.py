"""The default method, which shares one budget among SQP, differential evolution and CMA-ES."""

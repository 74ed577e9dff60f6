"""The OpenCascade back end, through OCP. Importing any module here loads the kernel."""

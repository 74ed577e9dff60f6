"""HTML pages and their pictures: the report, the mounting page and Jupyter's views."""

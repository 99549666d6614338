"""The course as static pages: pandoc sets each page's body, and Sphinx adds the menus and the search."""

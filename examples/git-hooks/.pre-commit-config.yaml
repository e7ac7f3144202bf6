repos:
  - repo: local
    hooks:
      - id: remark-bare-links
        name: remark-bare-links
        language: system
        # With `--no`, npx runs the installed package and never installs one.
        entry: npx --no -- remark-bare-links --strict
        files: (\.(md|markdown|mdx|svx)|(^|/)bare-links\.json)$
        pass_filenames: false

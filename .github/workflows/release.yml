# For a tag such as v0.2.0: a program and a wheel for each system, and the web page, in a draft release.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          - { system: ubuntu-latest, target: x86_64-unknown-linux-gnu }
          - { system: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { system: macos-latest, target: aarch64-apple-darwin }
          - { system: macos-latest, target: x86_64-apple-darwin, is-cross: true }
          - { system: windows-latest, target: x86_64-pc-windows-msvc, flags: -C target-feature=+crt-static }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    env:
      TARGET: ${{ matrix.target }}
      # On Windows, a student should not have to install the C runtime.
      RUSTFLAGS: ${{ matrix.flags }}
    steps:
      - uses: actions/checkout@v6
      - name: Check that the tag is the version
        run: grep --fixed-strings --line-regexp "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      # On Linux it builds against an old C library, so that the program runs on old systems too.
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --release --locked --out wheels
      - name: Install the wheel, and check its lessons
        if: ${{ !matrix.is-cross }}
        run: |
          python -m pip install wheels/*.whl
          cd "$RUNNER_TEMP"
          strtutor lesson --check
      - name: Pack the program that is in the wheel
        run: |
          python -m zipfile --extract wheels/*.whl unpacked
          folder=strtutor-$GITHUB_REF_NAME-$TARGET
          mkdir "$folder" release
          cp unpacked/*.data/scripts/* LICENSE README.md "$folder"
          chmod +x "$folder"/strtutor*
          case $TARGET in
            *windows*) python -m zipfile --create "release/$folder.zip" "$folder" ;;
            *) tar -czf "release/$folder.tar.gz" "$folder" ;;
          esac
          cp wheels/*.whl release
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: release

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: scripts/web
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: target/web/strtutor.html

  release:
    needs: [build, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --verify-tag release/*
        env:
          GH_TOKEN: ${{ github.token }}

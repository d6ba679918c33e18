# The README's two commands, as a new user would run them on each system.
name: README

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  demo-and-test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, shell: bash }
          - { os: macos-latest, shell: bash }
          - { os: windows-latest, shell: "msys2 {0}" }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - name: Keep the line ends
        shell: bash
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 8.0.x
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17

      - name: Install a current bash and make
        if: runner.os == 'macOS'
        run: |
          brew install bash make
          echo "$(brew --prefix make)/libexec/gnubin" >>"$GITHUB_PATH"

      - if: runner.os == 'Windows'
        uses: msys2/setup-msys2@v2
        with:
          msystem: MINGW64
          path-type: inherit
          install: make diffutils mingw-w64-x86_64-gcc mingw-w64-x86_64-python
      # Windows has no run path, so the C programs find the library on the PATH.
      - name: Build with MinGW, as the package for Windows is
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          rustup default stable-x86_64-pc-windows-gnu
          Add-Content $env:GITHUB_PATH "$env:GITHUB_WORKSPACE\target\release"

      - run: make demo
      - run: make test

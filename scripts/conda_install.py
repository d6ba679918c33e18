"""Usage: conda_install.py PREFIX host|PLATFORM NAME=VERSION...

How need_conda.sh installs from conda-forge on a machine without micromamba.
"""

import asyncio
import sys

from rattler import Platform, VirtualPackage, install, solve  # type: ignore[import-not-found]


async def create(prefix: str, platform_name: str, packages: list[str]) -> None:
    platform = Platform.current() if platform_name == "host" else Platform(platform_name)
    machine = VirtualPackage.detect()
    records = await solve(["conda-forge"], packages, platforms=[platform, "noarch"], virtual_packages=machine)
    await install(records, prefix, platform=platform, show_progress=False)


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    asyncio.run(create(sys.argv[1], sys.argv[2], sys.argv[3:]))

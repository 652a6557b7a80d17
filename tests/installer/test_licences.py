from pathlib import Path

import numpy
import openpyxl

from installer import licences


def test_each_bundled_package_brings_its_licence_and_no_other_does(tmp_path):
    files = licences.write([Path(numpy.__file__), Path(openpyxl.__file__)], tmp_path)
    texts = {file.stem.split()[0]: file.read_text(encoding="utf-8") for file in files}
    assert "NumPy Developers" in texts["numpy"]
    assert "MIT" in texts["openpyxl"]
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in texts["Python"]
    assert "pytest" not in texts

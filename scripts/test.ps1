# The counterpart of scripts/setup and scripts/test for PowerShell. Arguments go to pytest.
# Where scripts may not run: powershell -ExecutionPolicy Bypass -File scripts\test.ps1
$ErrorActionPreference = "Stop"

function Invoke-Checked {
    $program, [string[]]$words = $args
    & $program @words
    if ($LASTEXITCODE) { exit $LASTEXITCODE }
}

Push-Location (Split-Path $PSScriptRoot)
try {
    $windows = $env:OS -eq "Windows_NT"
    $python = if ($windows) { ".venv\Scripts\python.exe" } else { ".venv/bin/python" }
    if (-not (Test-Path $python)) {
        $names = if ($windows) { "py", "python" } else { "python3", "python" }  # Windows' python3 may only open the Store
        $first = @($env:PYTHON) + $names | Where-Object { $_ -and (Get-Command $_ -ErrorAction Ignore) }
        if (-not $first) { throw "Python 3.11 or later is not on the PATH" }
        Invoke-Checked @($first)[0] -m venv .venv
    }
    Invoke-Checked $python -m pip install --quiet --disable-pip-version-check uv
    Invoke-Checked $python -m uv pip install --quiet --python $python --constraint constraints.txt --editable ".[dev]"

    if (-not ((Test-Path tests/peers/node_modules/node-opcua) -and (Test-Path tests/peers/node_modules/axe-core)) -and (Get-Command npm -ErrorAction Ignore)) {
        Push-Location tests/peers
        try { Invoke-Checked npm install --silent --no-audit --no-fund --no-package-lock --ignore-scripts }
        finally { Pop-Location }
    }
    Invoke-Checked $python -m pytest -q -n auto --dist worksteal @args
}
finally { Pop-Location }

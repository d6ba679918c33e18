# Prints what Program.cs does, with Textel as a PowerShell module.

$ErrorActionPreference = 'Stop'
Import-Module Textel
$text = "x`u{1F1EF}`u{1F1F5}"
$clusters = [Textel.Graphemes]::Enumerate($text) | ForEach-Object { "$($_.Start):$($_.Length)" }
"$([Textel.Graphemes]::Count($text)) $clusters"

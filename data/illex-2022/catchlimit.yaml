# Settings. All are optional; docs/escapement-files.md in the catchlimit project lists them.
stock: Illex squid, 2022 analysis

from credlens.cli import main

main()

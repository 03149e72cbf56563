from idou.cli import main

main()

"""Fit the shipped bot model to accounts labelled bot or human: python -m scripts.train.bots FOLDER..."""

import argparse
from pathlib import Path

from credlens.evaluation.bots.folders import read_accounts
from credlens.scoring.bots import model
from credlens.scoring.bots.training import labelled_profiles, train


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--out", type=Path, default=Path(model.__file__).with_name(model.WEIGHTS))
    arguments = parser.parse_args()
    profiles = labelled_profiles(read_accounts(arguments.folders))
    trained = train(profiles)
    arguments.out.write_text(trained.to_json(), encoding="utf-8")
    print(f"{len(profiles):,} profiles; automation is mentioned from {trained.cut}; wrote {arguments.out}")


if __name__ == "__main__":
    main()

"""Logs a reading every ten seconds. After a failure the init system starts it again."""

import sys
import time

import requests
import yaml

from .air import dew_point


def main():
    while True:
        answer = requests.get(sys.argv[1], timeout=10)
        answer.raise_for_status()
        reading = answer.json()
        reading["dew-point"] = round(dew_point(reading["celsius"], reading["humidity"]), 1)
        print(yaml.dump(reading, default_flow_style=True).strip(), flush=True)
        time.sleep(10)

"""The reshare, account–source and co-share networks, and the twelve methods of Truong, Allen and Menczer (2024)."""

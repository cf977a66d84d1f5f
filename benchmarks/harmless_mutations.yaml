# Changes that no example can catch, because they change no value. By rule: the change as mutations.py prints it, and why.

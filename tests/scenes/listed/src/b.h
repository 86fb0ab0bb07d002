A file for scenes to list.

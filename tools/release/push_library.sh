#!/usr/bin/env bash
# Makes a library's tree the whole of a repository, as one commit tagged with its version, and pushes.
set -euo pipefail

if (($# != 2)) || [[ ! -f $1/library.properties || ! -d $2/.git ]]; then
  echo "usage: push_library.sh TREE CLONE, with a folder of DIR/repositories and a git clone" >&2
  exit 2
fi
tree=$(realpath "$1")
cd "$2"
property() { sed -n "s/^$1=//p" "$2"; }
name=$(property name "$tree/library.properties")
version=$(property version "$tree/library.properties")

# Everything in the repository is replaced, so a mistaken name must not get this far.
if [[ -f library.properties ]]; then
  foreign=$(property name library.properties | grep -vxF "$name" || true)
else
  foreign=$(git ls-files -- ':!README*' ':!LICENSE*' ':!.gitignore')
fi
if [[ -n $foreign ]]; then
  echo "push_library.sh: $2 holds something other than the library $name" >&2
  exit 1
fi

git rm -rq --ignore-unmatch .
cp -r "$tree/." .
git add --all --force
git commit --quiet --allow-empty -m "Release $name $version"
git tag "$version"
git push --atomic origin HEAD "refs/tags/$version"

title: Leaf & Pot
description: >-
  Notes on *tea*, "as it comes".
url: https://tea.example
baseurl: /notes
lang: en-GB
author: {name: Ada, email: ada@tea.example}
timezone: Europe/Berlin
time: 2025-06-01 12:00:00
theme: minima
permalink: /:categories/:year/:short_month/:i_day/:title/
paginate: 2
paginate_path: /log/:num/
plugins: [jekyll-feed, jekyll-seo-tag, jekyll-sitemap, jekyll-paginate, jekyll-include-cache, jekyll-redirect-from, jekyll-gist]
gist: {noscript: false}
feed: {categories: [green], collections: [pots], tags: {only: [leaf]}}
include: [_kept.txt]
exclude: ["*.bak", private]
collections:
  pots: {output: true, sort_by: litres}
  steps: {output: true, permalink: "/how/:name/", order: [pour.md, boil.md]}
  quotes:
defaults:
  - scope: {path: ""}
    values: {shelf: {row: 1, side: left}}
  - scope: {path: "", type: posts}
    values: {layout: entry, categories: tea}
  - scope: {path: "_pots/*.md", type: pots}
    values: {layout: entry, shelf: {row: 2}}
  - scope: {path: files}
    values: {download: yes}

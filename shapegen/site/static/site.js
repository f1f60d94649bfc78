// What every page has: the choice of light or dark, buttons that copy, and / to search.
"use strict";

const page = document.documentElement;
page.classList.add("has-scripts");
try {
  page.dataset.theme = localStorage.getItem("shapegen-theme") ?? "";
} catch {
  // Storage can be forbidden, and then the system's choice holds.
}

function switchTheme() {
  const isDark = page.dataset.theme ? page.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  page.dataset.theme = isDark ? "light" : "dark";
  try {
    localStorage.setItem("shapegen-theme", page.dataset.theme);
  } catch {
    // The choice then lasts for this page only.
  }
}

async function copy(button) {
  const code = button.parentElement.querySelector("code");
  try {
    await navigator.clipboard.writeText(button.dataset.copy ?? code.textContent);
    button.textContent = "Copied";
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), 1500);
}

// A long menu beside the page scrolls by itself, and starts with the current page in view.
document.addEventListener("DOMContentLoaded", () => {
  const current = document.querySelector(".side [aria-current]");
  if (!current) return;
  const menu = current.closest(".side");
  if (current.offsetTop > menu.clientHeight / 2) menu.scrollTop = current.offsetTop - menu.clientHeight / 4;
});

document.addEventListener("click", ({ target }) => {
  if (target.matches("#theme")) switchTheme();
  if (target.matches(".copy")) copy(target);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.matches("input[type=search]")) {
    event.preventDefault();
    document.querySelector("input[type=search]").focus();
  }
});

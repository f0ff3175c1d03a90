// Shows the sections that hold every word that was asked for, those with the very phrase first.
var asked = decodeURIComponent(location.search.replace(/^\?q=/, "").replace(/\+/g, " ")).trim();
var words = asked.toLowerCase().split(/\s+/);
var list = document.getElementById("found");
document.querySelector("nav input").value = asked;
Array.prototype.slice.call(list.children).forEach(function (section) {
  var text = section.getAttribute("data-text").toLowerCase();
  section.hidden = words.some(function (word) { return text.indexOf(word) < 0; });
  if (text.indexOf(words.join(" ")) < 0) {
    list.appendChild(section);
  }
});
document.getElementById("none").hidden = list.querySelector("li:not([hidden])") !== null;

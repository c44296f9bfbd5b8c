// Offers the browser's own time zone for a new course.

const select = document.querySelector("select[name=time_zone]");
const canonical = (timeZone) => {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return null; // a zone newer than the browser
  }
};

// Browsers keep some zones' old names, such as Asia/Calcutta for Asia/Kolkata.
const here = canonical(undefined);
const zones = [...select.options].map((option) => option.value);
select.value = (zones.includes(here) ? here : zones.find((zone) => canonical(zone) === here)) ?? select.value;

"""The pages, in the order of the navigation."""

from plantbench.hmi import sizing
from plantbench.hmi.pages import alarms, diagnostics, journal, machine, overview, production, trends
from plantbench.hmi.webapp import Page
from plantbench.hmi.words import phrase

PAGES = (
    Page("", phrase("Overview"), overview.build),
    Page("machine", phrase("Machine"), machine.build, listed=False),
    Page("field", phrase("Field view"), machine.build_field, "operator", listed=False),
    Page("alarms", phrase("Alarms"), alarms.build),
    Page("trends", phrase("Trends"), trends.build),
    Page("journal", phrase("Journal"), journal.build),
    Page("production", phrase("Production"), production.build),
    Page("sizing", phrase("Sizing"), sizing.build, for_trainees=False),
    Page("diagnostics", phrase("Diagnostics"), diagnostics.build, for_trainees=False),
)

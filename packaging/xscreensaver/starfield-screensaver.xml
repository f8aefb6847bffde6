<?xml version="1.0" encoding="UTF-8"?>
<screensaver name="starfield-screensaver" _label="Starfield" gl="yes">
  <command arg="--root"/>

  <select id="motion">
    <option id="usual" _label="Move as suits the scene"/>
    <option id="autopilot" _label="Fly from sight to sight" arg-set="--autopilot"/>
    <option id="drift" _label="Drift" arg-set="--drift"/>
    <option id="turn" _label="Turn" arg-set="--turn"/>
  </select>
  <string id="seed" _label="Seed" arg="--seed %"/>
  <number id="speed" type="slider" arg="--speed %" _label="Speed" _low-label="Slow" _high-label="Fast"
          low="0.1" high="4.0" default="1.0"/>
  <number id="fps" type="slider" arg="--max-fps %" _label="Frame rate" _low-label="Low" _high-label="High"
          low="5" high="60" default="30"/>
  <number id="cpu" type="slider" arg="--cpu %" _label="Processor use" _low-label="Little" _high-label="Much"
          low="5" high="200" default="100"/>

  <_description>
An endless procedural sky, from galaxies down to the ground of their worlds. Each seed is another universe.

To show a view of your own, go there in Starfield, and choose "Make this my screensaver" from its menu.
  </_description>
</screensaver>

sinks:
	- id: a # error: "tabs"
	  call: run(x) # error: "tabs"

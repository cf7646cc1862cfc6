# The property tests' machinery. Like the rig, it is built for each host build of the library.
function(add_trial name rig)
    add_library(${name} STATIC
        describe.c flash_sample.c generator.c interpreter.c random_text.c reference.c shapes.c
        sheet.c trial.c)
    target_link_libraries(${name} PUBLIC ${rig} m)
endfunction()

add_trial(trial rig)
add_trial(trial-autoinc rig-autoinc)

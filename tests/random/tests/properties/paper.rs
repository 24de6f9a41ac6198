//! The paper's two theorems, against its rules written out directly.

use fastrand::Rng;
use ig_compiler::Interpreter;
use ig_compiler::internal::GraphId;
use ig_random_tests::{Content, checked, paper, robot};
use ig_runtime::Status;
use ig_runtime::testing::{Recorder, Script};

#[test]
fn progress_and_preservation() {
    let mut outcomes = [0; 3];
    for seed in 0..1000 {
        let (source, vertices) = paper(seed, 20);
        let mut rng = Rng::with_seed(seed);
        let answers: Vec<bool> = (0..rng.usize(..30)).map(|_| rng.bool()).collect();
        let mut machine =
            Interpreter::new(&checked(&(robot("") + &source)), GraphId::default(), &[]).unwrap();
        let (mut robot, mut input) =
            (Recorder::new(Script::new().answers(answers.clone())), answers.into_iter());
        for _ in 0..100 {
            // Preservation: the machine stands at a vertex of the program.
            let (here, content) =
                vertices.iter().find(|(index, _)| *index == machine.vertex()).expect(&source);
            // Progress: it is terminated, waits for input, or steps, just as the dynamics say.
            let transition = match *content {
                Content::Do(action, next) => Some((Some(action), next)),
                Content::Until(action, _, next) => {
                    input.next().map(|done| (Some(action), if done { next } else { *here }))
                }
                Content::If(_, yes, no) => {
                    input.next().map(|holds| (None, if holds { yes } else { no }))
                }
                Content::Goto(next) => Some((None, next)),
                Content::End => None,
            };
            let status = machine.step(&mut robot).unwrap();
            let actions: Vec<String> = robot
                .take_events()
                .iter()
                .filter_map(|event| Some(event.to_string().strip_prefix("act ")?.to_owned()))
                .collect();
            let (action, next) = transition.unwrap_or((None, *here));
            let stuck =
                if matches!(content, Content::End) { Status::Terminated } else { Status::Waiting };
            assert_eq!(status, transition.map_or(stuck, |_| Status::Stepped), "{source}");
            assert_eq!(
                (actions, machine.vertex()),
                (Vec::from_iter(action.map(String::from)), next),
                "{source}"
            );
            outcomes[status as usize] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 1000), "{outcomes:?}");
}

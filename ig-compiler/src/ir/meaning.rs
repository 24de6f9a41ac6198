//! What instructions and expressions do. It is written once, for any kind of value.
//!
//! [`execute`] carries out one instruction. It leaves the values to a [`Domain`], and the calls to
//! a [`World`]:
//!
//! | Domain | Its values | Used for |
//! |---|---|---|
//! | `plan::memory::Memory` | real ones | the interpreter |
//! | `explore::domain::Partial` | real ones, or "unknown" | rules, `ig cover` and `ig equiv` |
//! | `equiv::symbolic::Symbolic` | formulas | the proof in `ig equiv` that needs no values |
//!
//! Take `Branch(x < 3)`. `execute` loads `x`, and asks the domain to compare it with 3. With a real 2
//! the answer is yes. With an unknown `x`, the domain says yes now and no when it is run again.
//!
//! Inlining is forced only in optimized builds. In others it would make each frame of the recursion
//! large, and the interpreter runs on the host's stack.

use super::checks::CheckId;
use super::data::{DataOperator, FailureQuery};
use super::expr::{DataExpr, Expr, Operand, Place, VariableId};
use super::graph::{Graph, Vertex, VertexExit, VertexId};
use super::instruction::{Branch, FailForm, Instruction, RobotCall, Store};
use super::lock::LockId;
use super::operators::UnaryOperator;
use super::scope::{HandlerId, ScopeId, Scopes};
use super::types::Type;
use super::value::Scalar;
use crate::syntax::Operator;
use ig_runtime::engine::Trap;

/// A kind of value, with the variables and temporaries that hold such values.
pub trait Domain {
    type Value: Copy;

    fn literal(&mut self, value: Scalar) -> Self::Value;
    fn load(&mut self, place: Place) -> Self::Value;
    fn store(&mut self, place: Place, value: Self::Value);

    /// Puts `value` where `store` says.
    fn update(&mut self, store: &Store, value: Self::Value) -> Result<(), Trap>;

    /// Drops a variable's value.
    fn release(&mut self, variable: VariableId);

    /// An operation of the type `ty` on data.
    fn operate(
        &mut self,
        operator: DataOperator,
        ty: Type,
        operands: &[Self::Value],
    ) -> Result<Self::Value, Trap>;

    /// Asks about the failure that the handlers are being offered.
    fn ask(&mut self, query: FailureQuery) -> Self::Value;

    /// Notes that some variables hold nothing of use until they are next set.
    #[inline(always)]
    fn forget(&mut self, _variables: impl Iterator<Item = VariableId>) {}

    /// Any unary operator but `!`. `ty` is the operand's type.
    fn unary(
        &mut self,
        operator: UnaryOperator,
        ty: Type,
        value: Self::Value,
    ) -> Result<Self::Value, Trap>;

    /// An operator on numbers that is no comparison. `ty` is the operands' type.
    fn arithmetic(
        &mut self,
        operator: Operator,
        ty: Type,
        operands: [Self::Value; 2],
    ) -> Result<Self::Value, Trap>;

    /// Whether the comparison `test` holds for the values of its two sides.
    fn compare(
        &mut self,
        test: &Expr,
        operator: Operator,
        ty: Type,
        operands: [Self::Value; 2],
    ) -> bool;

    /// Whether the `bool` in `operand` is true.
    fn is_true(&mut self, operand: Operand) -> bool;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn operand(&mut self, operand: Operand) -> Self::Value {
        match operand {
            Operand::Literal(value) => self.literal(value),
            Operand::Variable(variable) => self.load(Place::Variable(variable)),
            Operand::Temporary(temporary) => self.load(Place::Temporary(temporary)),
        }
    }
}

/// A domain, together with whatever plays the robot.
pub trait World {
    type Domain: Domain;
    /// Why a call gave no answer.
    type NoAnswer;

    fn domain(&mut self) -> &mut Self::Domain;

    /// Whether `value`, which has the type `ty`, passes the check.
    fn admits(&mut self, check: CheckId, ty: Type, value: Operand) -> bool;

    /// Makes a call, and stores its answer, if it has one.
    fn call(&mut self, call: &RobotCall) -> Result<(), Self::NoAnswer>;

    /// `now()`. Only graphs that run on the scheduler have this instruction, and the next two.
    // Inlined, or these calls would force the interpreter's world out of registers.
    #[inline(always)]
    fn read_clock(&mut self) -> <Self::Domain as Domain>::Value {
        unreachable!("this world has no scheduler")
    }

    #[inline(always)]
    fn set_timer(&mut self, _length: Operand) {
        unreachable!("this world has no scheduler")
    }

    /// Fails if the index is out of range.
    #[inline(always)]
    fn pick_lock(&mut self, _lock: LockId, _index: Operand) -> Result<(), Self::NoAnswer> {
        unreachable!("this world has no scheduler")
    }
}

/// The world of edges and handlers, which make no calls.
struct NoRobot<'a, D>(&'a mut D);

impl<D: Domain> World for NoRobot<'_, D> {
    type Domain = D;
    type NoAnswer = ();

    fn domain(&mut self) -> &mut D {
        self.0
    }

    fn admits(&mut self, _: CheckId, _: Type, _: Operand) -> bool {
        false
    }

    fn call(&mut self, _: &RobotCall) -> Result<(), ()> {
        Err(())
    }
}

/// Why a run of instructions took no edge.
pub enum Interruption<NoAnswer> {
    End,
    Wait,
    Fail(FailForm, Operand),
    /// This is a failure if the check is of an answer, and otherwise a fault.
    OutOfRange(CheckId),
    Trap(Trap),
    NoAnswer(NoAnswer),
}

impl<NoAnswer> From<Trap> for Interruption<NoAnswer> {
    fn from(trap: Trap) -> Self {
        Self::Trap(trap)
    }
}

/// Carries out the instructions of a body or an edge. To go on at a slow call, pass the rest of the
/// body from that call on.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run<W: World>(
    code: &[Instruction],
    scopes: &Scopes,
    world: &mut W,
) -> Result<Branch, Interruption<W::NoAnswer>> {
    let mut next = 0;
    while let Some(instruction) = code.get(next) {
        next += 1;
        match execute(instruction, scopes, world)? {
            Flow::Next => {}
            Flow::Skip(count) => next += count as usize,
            Flow::Take(branch) => return Ok(branch),
        }
    }
    Ok(Branch::Yes)
}

/// What comes after an instruction. With a whole word for the tag, it is never packed and unpacked.
#[repr(u64)]
pub enum Flow {
    Next,
    /// With the number of instructions to leave out.
    Skip(u32),
    Take(Branch),
}

/// What one instruction does.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn execute<W: World>(
    instruction: &Instruction,
    scopes: &Scopes,
    world: &mut W,
) -> Result<Flow, Interruption<W::NoAnswer>> {
    let domain = world.domain();
    match instruction {
        Instruction::Set(place, expr) => {
            let value = evaluate(expr, domain)?;
            domain.store(*place, value);
        }
        &Instruction::Check { check, ty, value } => {
            if !world.admits(check, ty, value) {
                return Err(Interruption::OutOfRange(check));
            }
        }
        Instruction::Store(store) => update(store, domain)?,
        Instruction::Release(variable) => domain.release(*variable),
        Instruction::Call(call) => world.call(call).map_err(Interruption::NoAnswer)?,
        Instruction::If { test, length } => {
            if !holds(test, domain)? {
                return Ok(Flow::Skip(*length));
            }
        }
        Instruction::Else { length } => return Ok(Flow::Skip(*length)),
        Instruction::Wait(test) => {
            if !holds(test, domain)? {
                return Err(Interruption::Wait);
            }
        }
        Instruction::Branch(test) => return Ok(Flow::Take(Branch::of(holds(test, domain)?))),
        Instruction::Fail(form, reason) => return Err(Interruption::Fail(*form, *reason)),
        Instruction::End => return Err(Interruption::End),
        Instruction::Now(temporary) => {
            let now = world.read_clock();
            world.domain().store(Place::Temporary(*temporary), now);
        }
        Instruction::Timer(length) => world.set_timer(*length),
        Instruction::Lock(lock, index) => {
            world.pick_lock(*lock, *index).map_err(Interruption::NoAnswer)?
        }
        Instruction::Leave { from, to } => leave(scopes, *from, *to, domain),
        Instruction::Enter { from, to } => enter(scopes, *from, *to, domain),
    }
    Ok(Flow::Next)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn leave<D: Domain>(scopes: &Scopes, from: ScopeId, to: ScopeId, domain: &mut D) {
    domain.forget(scopes.between(from, to).flat_map(|scope| &scope.variables).copied());
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn enter<D: Domain>(scopes: &Scopes, from: ScopeId, to: ScopeId, domain: &mut D) {
    for scope in scopes.between(to, from) {
        domain.forget(scope.variables.iter().copied());
        for &(variable, value) in &scope.initial {
            let value = domain.literal(value);
            domain.store(Place::Variable(variable), value);
        }
    }
}

/// Runs the code of an edge, or a handler's test. Neither can be interrupted.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn run_quiet<D: Domain>(code: &[Instruction], scopes: &Scopes, domain: &mut D) -> Branch {
    run(code, scopes, &mut NoRobot(domain))
        .unwrap_or_else(|_| unreachable!("edges and handlers cannot fail"))
}

/// The handler that catches a failure at the vertex, if any does.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find_handler<D: Domain>(graph: &Graph, at: VertexId, domain: &mut D) -> Option<HandlerId> {
    // The iterator looks one handler ahead, which costs the interpreter on every failure.
    let mut handler = graph.handlers_of(at).next()?;
    while run_quiet(&graph.handlers[handler].test.code, &graph.scopes, domain) == Branch::No {
        handler = graph.handlers[handler].outer?;
    }
    Some(handler)
}

/// Takes a way out of a vertex, and returns where it leads.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn take<D: Domain>(graph: &Graph, at: VertexId, exit: VertexExit, domain: &mut D) -> VertexId {
    if let VertexExit::Failure(handler) = exit {
        let Vertex { scope, .. } = graph.vertices[at];
        leave(&graph.scopes, scope, graph.handlers[handler].scope, domain);
    }
    let edge = graph.edge(at, exit);
    run_quiet(&edge.code, &graph.scopes, domain);
    edge.to
}

/// The value of an expression. Operands are computed from left to right.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn evaluate<D: Domain>(expr: &Expr, domain: &mut D) -> Result<D::Value, Trap> {
    match *expr {
        Expr::Operand(operand) => Ok(domain.operand(operand)),
        Expr::Unary(operator, ty, ref operand) if operator != UnaryOperator::Not => {
            let value = part(operand, domain)?;
            domain.unary(operator, ty, value)
        }
        Expr::Binary(operator, ty, ref operands) if operator.is_arithmetic() => {
            let operands = [part(&operands[0], domain)?, part(&operands[1], domain)?];
            domain.arithmetic(operator, ty, operands)
        }
        Expr::Data(_) | Expr::Failure(_) => evaluate_data(expr, domain),
        Expr::Unary(..) | Expr::Binary(..) => {
            let holds = holds(expr, domain)?;
            Ok(domain.literal(Scalar::Bool(holds)))
        }
    }
}

/// Whether an expression of type `bool` is true.
#[cfg_attr(not(debug_assertions), inline(always))]
fn holds<D: Domain>(test: &Expr, domain: &mut D) -> Result<bool, Trap> {
    Ok(match test {
        Expr::Operand(operand) => domain.is_true(*operand),
        Expr::Data(_) | Expr::Failure(_) => data_holds(test, domain)?,
        Expr::Unary(_, _, operand) => !part_holds(operand, domain)?,
        Expr::Binary(Operator::And, _, sides) => {
            part_holds(&sides[0], domain)? && part_holds(&sides[1], domain)?
        }
        Expr::Binary(Operator::Or, _, sides) => {
            part_holds(&sides[0], domain)? || part_holds(&sides[1], domain)?
        }
        Expr::Binary(operator, ty, sides) => {
            let operands = [part(&sides[0], domain)?, part(&sides[1], domain)?];
            domain.compare(test, *operator, *ty, operands)
        }
    })
}

// The outermost level of an expression is inlined into `execute`, and so are its plain operands.
// These functions keep the rest out of line.

#[cfg_attr(not(debug_assertions), inline(always))]
fn part<D: Domain>(expr: &Expr, domain: &mut D) -> Result<D::Value, Trap> {
    #[inline(never)]
    fn nested<D: Domain>(expr: &Expr, domain: &mut D) -> Result<D::Value, Trap> {
        evaluate(expr, domain)
    }
    if let Expr::Operand(operand) = expr {
        Ok(domain.operand(*operand))
    } else {
        nested(expr, domain)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn part_holds<D: Domain>(test: &Expr, domain: &mut D) -> Result<bool, Trap> {
    if let Expr::Operand(operand) = test {
        Ok(domain.is_true(*operand))
    } else {
        holds_out_of_line(test, domain)
    }
}

#[inline(never)]
fn holds_out_of_line<D: Domain>(test: &Expr, domain: &mut D) -> Result<bool, Trap> {
    holds(test, domain)
}

#[inline(never)]
fn update<D: Domain>(store: &Store, domain: &mut D) -> Result<(), Trap> {
    let value = part(&store.value, domain)?;
    domain.update(store, value)
}

#[inline(never)]
fn evaluate_data<D: Domain>(expr: &Expr, domain: &mut D) -> Result<D::Value, Trap> {
    if let Expr::Failure(query) = expr {
        return Ok(domain.ask(*query));
    }
    let Expr::Data(data) = expr else { return part(expr, domain) };
    let DataExpr { operator, ty, operands } = &**data;
    // Only an operation that builds a value can have more operands, and so has to allocate.
    let mut few = [domain.literal(Scalar::Bool(false)); 3];
    if let Some(values) = few.get_mut(..operands.len()) {
        for (value, operand) in values.iter_mut().zip(operands) {
            *value = part(operand, domain)?;
        }
        return domain.operate(*operator, *ty, values);
    }
    let values: Result<Vec<_>, _> = operands.iter().map(|operand| part(operand, domain)).collect();
    domain.operate(*operator, *ty, &values?)
}

#[inline(never)]
fn data_holds<D: Domain>(test: &Expr, domain: &mut D) -> Result<bool, Trap> {
    let operands = [evaluate_data(test, domain)?, domain.literal(Scalar::Bool(true))];
    Ok(domain.compare(test, Operator::Equal, Type::Bool, operands))
}

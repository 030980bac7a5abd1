namespace Smc.Theory.Constructions;

/// <summary>
/// The part of both reductions that evaluates a formula: variable and clause gadgets, their connectors and the tines to m1.
/// The weights are those of the witness for a satisfying assignment, and mean nothing without one.
/// </summary>
/// <param name="graph">Where to draw. Its α is the β of the ε version.</param>
/// <param name="amplifies">Whether connectors need the longer form, for 3/2 &lt; α &lt; 2.</param>
/// <param name="clauseValue">What the edge from a clause to the accumulator is worth to its right agent.</param>
internal sealed class Gadgets(Blueprint graph, bool amplifies, Rational clauseValue)
{
    private static readonly Rational Half = new(1, 2);

    public void Draw(Formula formula, IReadOnlyList<bool>? assignment)
    {
        for (int variable = 1; variable <= formula.VariableCount; variable++)
        {
            Variable($"x{variable}.", assignment?[variable - 1] ?? true);
        }

        HashSet<int> seen = [];
        for (int index = 0; index < formula.Clauses.Count; index++)
        {
            IReadOnlyList<int> literals = formula.Clauses[index];
            string clause = $"c{index + 1}.";
            int active = assignment is null ? 1 : 1 + literals.TakeWhile(literal => !Formula.IsTrue(literal, assignment)).Count();
            Clause(clause, active);
            for (int place = 1; place <= 3; place++)
            {
                int literal = literals[place - 1];
                string port = $"x{Math.Abs(literal)}.{(literal > 0 ? 'm' : 'w')}{(seen.Add(literal) ? 1 : 2)}";
                Action<string, string, string, bool> connect = literal > 0 ? Positive : amplifies ? LongNegative : Negative;
                connect(port, $"{clause}{place}.", $"{clause}w{place}", place == active);
            }
        }
    }

    private void Variable(string x, bool isTrue)
    {
        for (int i = 1; i <= 2; i++)
        {
            graph.Balanced($"{x}e{i}", $"{x}f{i}", isTrue ? 1 : 0);
            graph.Balanced($"{x}m{i}", $"{x}f{i}", isTrue ? 0 : 1);
            graph.Balanced($"{x}m{i}", $"{x}w{i}", isTrue ? Half : 0);
            graph.Balanced($"{x}m{i}", $"{x}w{3 - i}");
            graph.Balanced($"{x}e3", $"{x}w{i}", Half);
        }
    }

    private void Clause(string c, int active)
    {
        for (int place = 1; place <= 3; place++)
        {
            graph.Balanced($"{c}m", $"{c}w{place}");
            graph.Balanced($"{c}e1", $"{c}w{place}", place == (active == 1 ? 2 : 1) ? 1 : 0);
            graph.Balanced($"{c}e2", $"{c}w{place}", place == (active == 3 ? 2 : 3) ? 1 : 0);
        }

        graph.Edge($"{c}m", $"{c}w", 0, clauseValue, 1);
        graph.Balanced("m1", $"{c}w");
    }

    private void Positive(string input, string own, string output, bool isActive)
    {
        graph.ForRight(input, amplifies ? $"{own}w" : output, isActive ? Half : 0);
        if (amplifies)
        {
            graph.Balanced($"{own}m", $"{own}w", isActive ? 1 - (graph.Alpha / 2) : 1);
            graph.ForRight($"{own}m", output, isActive ? 1 / graph.Alpha : 0);
        }
    }

    private void Negative(string input, string own, string output, bool isActive)
    {
        graph.ForLeft($"{own}m", input, isActive ? Half : 0);
        graph.Balanced($"{own}m", $"{own}w", isActive ? 0 : 1);
        graph.ForRight($"{own}m", output, isActive ? Half : 0);
    }

    private void LongNegative(string input, string own, string output, bool isActive)
    {
        Rational alpha = graph.Alpha;
        Rational on = isActive ? 1 : 0;
        graph.ForLeft($"{own}m1", input, on / 2);
        graph.Balanced($"{own}m1", $"{own}w1", 1 - (on * alpha / 2));
        graph.ForRight($"{own}m1", $"{own}w2", on * (alpha - 1) / 2);
        graph.Balanced($"{own}m2", $"{own}w2", 1 - (on * alpha * (alpha - 1) / 2));
        graph.ForRight($"{own}m2", output, on * ((2 / alpha) - 1));
        graph.ForLeft($"{own}m3", $"{own}w1", on / alpha);
        graph.ForLeft($"{own}m3", $"{own}w2");
        graph.Balanced($"{own}m3", $"{own}w3", 1 - on);
        graph.ForRight($"{own}m3", output, on * (1 - (1 / alpha)));
    }
}

using System.CommandLine;
using System.Globalization;
using Smc.Core;
using Smc.Tool.Commands;
using Smc.Tool.Input;

namespace Smc.Tool.Generate;

/// <summary>The options that shape a family. The library checks their ranges.</summary>
internal sealed class GenerateFlags
{
    public Option<int?> Size { get; } = Flags.Whole(
        "--size",
        "N",
        "Agents a side, or for gap and sat the length k of the chain. Default: 10, or 11 for support.",
        Limits.AgentsPerSide);

    public Option<long?> Seed { get; } = Flags.Value<long>(
        "--seed",
        "S",
        "Picks a random market, the same on every platform. Default: 1.",
        "a whole number",
        text => long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long seed) ? seed : null);

    public Option<Rational?> Alpha { get; } = Number("--alpha", "A", "The high valuation. Default: 3, or N + 3 for support.");

    public Option<Rational?> Epsilon { get; } =
        Number("--epsilon", "E", "For epsilon-sat: more than 0 and at most 0.03, which is the default.");

    public Option<Rational?> Gamma { get; } =
        Number("--gamma", "G", "For epsilon-sat: the accumulator's valuation. Default: 10000.");

    public Option<string> Cnf { get; } =
        Flags.File("--cnf", "A 2P2N-3SAT formula in the DIMACS format, or - for standard input.");

    public Option<string> Assignment { get; } = new("--assignment")
    {
        HelpName = "LITERALS",
        Description = "The true literals of a satisfying assignment, such as 1,-2,3, for a reduction's --witness.",
    };

    public Option<string> Witness { get; } =
        Flags.File("--witness", "Also write the paper's matching to this file, for smc check.");

    public Option[] All => [Size, Seed, Alpha, Epsilon, Gamma, Cnf, Assignment, Witness];

    public Formula ReadFormula(ParseResult parsed, Terminal terminal)
    {
        using TableFiles files = new(terminal.Input);
        (Stream stream, string name, _) = files.OpenStream(
            parsed.GetValue(Cnf) ?? throw new UsageException("A reduction needs a formula: give --cnf FILE."));
        try
        {
            return Formula.ReadDimacs(new StreamReader(stream));
        }
        catch (FormatException exception)
        {
            throw new UsageException($"{name}: {exception.Message}");
        }
    }

    /// <summary>
    /// The assignment, if a witness is wanted. A SAT solver's line, such as <c>v 1 -2 3 0</c>, is read as it stands.
    /// </summary>
    public bool[]? ReadAssignment(ParseResult parsed, int variables)
    {
        string? text = parsed.GetValue(Assignment);
        if (text is null != parsed.GetValue(Witness) is null)
        {
            throw new UsageException(
                "A reduction's witness comes from a satisfying assignment: "
                + "give both --assignment and --witness, or neither.");
        }

        if (text is null)
        {
            return null;
        }

        bool?[] values = new bool?[variables];
        string[] words = text.Split([',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        foreach (string word in words.Where(word => word is not ("v" or "0")))
        {
            bool isNegated = word[0] == '-';
            if (!int.TryParse(word.AsSpan(isNegated ? 1 : 0), NumberStyles.None, CultureInfo.InvariantCulture, out int variable)
                || variable < 1 || variable > variables)
            {
                throw new UsageException(
                    $"--assignment has {UserText.Quote(word)}, "
                    + $"which is not a literal of the formula's {variables} variables.");
            }

            if (values[variable - 1] is not null)
            {
                throw new UsageException($"--assignment sets variable {variable} twice.");
            }

            values[variable - 1] = !isNegated;
        }

        return [.. values.Select((value, index) =>
            value ?? throw new UsageException($"--assignment does not set variable {index + 1}."))];
    }

    private static Option<Rational?> Number(string name, string placeholder, string description) => Flags.Value<Rational>(
        name,
        placeholder,
        description,
        "a number of 0 or more, such as 3, 1.75 or 7/4",
        text => MarketRules.ReadValuation(text, out Rational value) is null ? value : (Rational?)null);
}

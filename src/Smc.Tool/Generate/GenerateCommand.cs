using System.CommandLine;
using Smc.Core;
using Smc.Reports.Formats;
using Smc.Tool.Commands;
using Smc.Tool.Output;

namespace Smc.Tool.Generate;

/// <summary><c>smc generate</c></summary>
internal sealed class GenerateCommand : Command
{
    private readonly GenerateFlags _flags = new();
    private readonly Option<string> _output = Flags.Output();
    private readonly Argument<string> _family = new("FAMILY");
    private readonly Recipe[] _recipes;

    public GenerateCommand(Terminal terminal)
        : base("generate", "Write a random market, or one of the paper's constructions, as a pair list.")
    {
        _recipes = [.. Recipes(terminal)];
        _family.Description = string.Join('\n', _recipes.Select(recipe => $"{recipe.Name}: {recipe.Description}"));
        Add(_family);
        Array.ForEach([.. _flags.All, _output], Add);
        SetAction(parsed => Run(parsed, terminal));
    }

    private static void WriteWeights(Matching<string, string> matching, TextWriter writer)
    {
        Csv.WriteRow(writer, "left", "right", "weight");
        foreach ((string left, string right, Rational weight) in matching.Pairs)
        {
            Csv.WriteRow(writer, left, right, Csv.Exact(weight));
        }
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string name = parsed.GetRequiredValue(_family);
        Recipe recipe = Array.Find(_recipes, recipe => recipe.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException(
                $"{UserText.Quote(name)} is not a family. "
                + $"Choose one of {string.Join(", ", _recipes.Select(recipe => recipe.Name))}.");
        if (_flags.All.Except(recipe.Options).FirstOrDefault(option => parsed.GetResult(option) is not null) is { } stray)
        {
            string taken = string.Join(", ", recipe.Options.Select(option => option.Name));
            throw new UsageException($"{stray.Name} does not apply to {recipe.Name}, which takes {taken}.");
        }

        (string? output, string? witnessFile) = (parsed.GetValue(_output), parsed.GetValue(_flags.Witness));
        if (witnessFile == "-" && output is null or "-")
        {
            throw new UsageException(
                "The market and the witness cannot both go to standard output. Give --output or --witness a file.");
        }

        Destination.Check([output, witnessFile], [parsed.GetValue(_flags.Cnf) ?? ""]);
        (Instance<string, string> instance, Matching<string, string>? witness) = Make(recipe, parsed);
        Destination.Write(output, terminal.Output, writer => PairListWriter.Write(instance, writer));
        if (witnessFile is not null)
        {
            Destination.Write(witnessFile, terminal.Output, writer => WriteWeights(witness!, writer));
        }

        static Made Make(Recipe recipe, ParseResult parsed)
        {
            try
            {
                return recipe.Make(parsed);
            }
            catch (ArgumentException exception)
            {
                // The library's sentence, without the name of its parameter.
                throw new UsageException(exception.Message.Split(" (Parameter")[0]);
            }
        }
    }

    private IEnumerable<Recipe> Recipes(Terminal terminal)
    {
        GenerateFlags flags = _flags;
        Option[] formula = [flags.Cnf, flags.Assignment, flags.Witness];
        return
        [
            Random(RandomFamily.Uniform, "random values from 1 to 100"),
            Random(RandomFamily.Likert, "random values from 1 to 5"),
            Random(RandomFamily.Popular, "half popularity, half taste"),
            Random(RandomFamily.Opposed, "what one side likes, the other does not"),
            Random(RandomFamily.Skewed, "a few very high values"),
            Random(RandomFamily.Sparse, "eight candidates each"),
            Paper("example1", "Example 1", _ => Families.Example1()),
            Paper("nonconvex", "Proposition 3", _ => Families.NonConvex()),
            Paper("unstable-support", "Proposition 4", parsed => Families.UnstableSupport(Alpha(parsed, 3)), flags.Alpha),
            Paper("two-by-two", "the example after Proposition 4", _ => Families.TwoByTwo()),
            Paper("cyclic", "Appendix B", _ => Families.Cyclic()),
            Paper("gap", "Theorem 1", parsed => Families.WelfareGap(Size(parsed, 10), Alpha(parsed, 3)), flags.Size, flags.Alpha),
            Paper(
                "support",
                "Theorem 3",
                parsed => Families.LargeSupport(Size(parsed, 11), Alpha(parsed, Size(parsed, 11) + 3L)),
                flags.Size,
                flags.Alpha),
            new("sat", "Theorem 7, from --cnf", [flags.Size, flags.Alpha, .. formula], parsed => Reduced(
                parsed, Families.SatReduction(flags.ReadFormula(parsed, terminal), Size(parsed, 10), Alpha(parsed, 3)))),
            new("epsilon-sat", "Theorem 8, from --cnf", [flags.Epsilon, flags.Gamma, .. formula], parsed => Reduced(
                parsed,
                Families.EpsilonSatReduction(
                    flags.ReadFormula(parsed, terminal),
                    parsed.GetValue(flags.Epsilon) ?? 0.03,
                    parsed.GetValue(flags.Gamma) ?? 10_000))),
        ];

        int Size(ParseResult parsed, int usual) => parsed.GetValue(flags.Size) ?? usual;

        Rational Alpha(ParseResult parsed, Rational usual) => parsed.GetValue(flags.Alpha) ?? usual;

        Recipe Random(RandomFamily family, string description) => new(
            Words.Of(family),
            description,
            [flags.Size, flags.Seed],
            parsed => new(Families.Random(family, Size(parsed, 10), parsed.GetValue(flags.Seed) ?? 1), null));

        Recipe Paper(string name, string description, Func<ParseResult, Construction> make, params Option[] options) =>
            new(name, description, [.. options, flags.Witness], parsed => Shown(make(parsed)));

        static Made Shown(Construction construction) => new(construction.Instance, construction.Witness);

        Made Reduced(ParseResult parsed, Reduction reduction) =>
            flags.ReadAssignment(parsed, reduction.Formula.VariableCount) is { } assignment
                ? new(reduction.Instance, reduction.Witness(assignment))
                : new(reduction.Instance, null);
    }

    private sealed record Recipe(string Name, string Description, Option[] Options, Func<ParseResult, Made> Make);

    private sealed record Made(Instance<string, string> Instance, Matching<string, string>? Witness);
}

using System.CommandLine;
using System.Globalization;
using Smc.Core;

namespace Smc.Tool.Commands;

// The flags that state how a table is read, and that give seats, other spellings and marks of conflict.
internal sealed partial class InputFlags
{
    private const string Layout = "ROLE=COLUMNS;...";
    private const string Filter = "COLUMN=TEXT";

    private readonly Option<string> _leftColumns = Text(
        "--left-columns", Layout,
        "What the columns of the left side's file or of a pair list are, such as \"name=Pupil;choices=#3-#5\". "
        + "The roles are id, name, choices, list, grid, partner, value, seats, minimum, group, group-seats, priority and merit. "
        + "'smc inspect' prints a layout to start from.");

    private readonly Option<string> _rightColumns = Text("--right-columns", Layout, "The same for the right side's file.");
    private readonly Option<string> _capacityColumns =
        Text("--capacity-columns", Layout, "The same for the capacities, which may also have the role side.");

    private readonly Option<string> _groupColumns =
        Text("--group-columns", Layout, "The same for the groups, whose roles are id, name, seats and members.");

    private readonly Option<string[]> _leftWhere = Repeatable(
        "--left-where", Filter, "Read only these rows of the left side's file or of a pair list. COLUMN!=TEXT leaves rows out.");

    private readonly Option<string[]> _rightWhere = Repeatable("--right-where", Filter, "The same for the right side's file.");
    private readonly Option<string[]> _capacityWhere = Repeatable("--capacity-where", Filter, "The same for the capacities.");
    private readonly Option<int?> _rightSeats = Seats(
        "--right-seats",
        "Seats for each right agent that no file gives any. even is the fewest that hold the left side. Default: 1.");

    private readonly Option<int?> _leftSeats = Seats("--left-seats", "The same for the left agents.");
    private readonly Option<string[]> _rename =
        Repeatable("--rename", "OLD=NEW", "Read a name, or a word among ranks or values, in another spelling.");

    private readonly Option<Rational?> _shift = Flags.Value<Rational>(
        "--shift", "N", "Add this to every value that is written, so that negative ones can be read.", "a number",
        text => Rational.TryParse(text, out Rational value) ? value : (Rational?)null);

    private readonly Option<string[]> _conflict =
        Repeatable("--conflict", "MARK", "A number or a word that forbids a pair where its rank or value should be.");

    private static Option<string[]> Repeatable(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description + " It may be repeated.", Arity = ArgumentArity.OneOrMore };

    private static Option<int?> Seats(string name, string description) => Flags.Value<int>(
        name, $"N|{OptionText.Even}", description, $"a whole number from 1, or {OptionText.Even}",
        text => text.Equals(OptionText.Even, StringComparison.OrdinalIgnoreCase) ? InputOptions.EvenSeats
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int seats) && seats > 0 ? seats
            : null);

    private static T Parsed<T>(Option flag, string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (FormatException exception)
        {
            throw new UsageException($"{flag.Name}: {exception.Message}");
        }
    }

    private static IReadOnlyDictionary<string, string>? Renames(string[] entries) =>
        OptionText.ReadRenames(entries, out var names) is { } problem ? throw new UsageException($"--rename {problem}.") : names;

    private InputOptions WithLayouts(InputOptions options, ParseResult parsed)
    {
        if (All(_conflict)?.Any(string.IsNullOrWhiteSpace) == true)
        {
            throw new UsageException("--conflict needs a number or a word.");
        }

        return options with
        {
            LeftColumns = LayoutIn(_leftColumns),
            RightColumns = LayoutIn(_rightColumns),
            CapacityColumns = LayoutIn(_capacityColumns),
            GroupColumns = LayoutIn(_groupColumns),
            LeftWhere = FiltersIn(_leftWhere),
            RightWhere = FiltersIn(_rightWhere),
            CapacityWhere = FiltersIn(_capacityWhere),
            LeftSeats = parsed.GetValue(_leftSeats),
            RightSeats = parsed.GetValue(_rightSeats),
            Rename = All(_rename) is { } entries ? Renames(entries) : null,
            Shift = parsed.GetValue(_shift),
            Conflict = All(_conflict),
        };

        string[]? All(Option<string[]> flag) => parsed.GetValue(flag) is { Length: > 0 } texts ? texts : null;

        TableLayout? LayoutIn(Option<string> flag) =>
            parsed.GetValue(flag) is { } text ? Parsed(flag, text, TableLayout.Parse) : null;

        RowFilter[]? FiltersIn(Option<string[]> flag) => All(flag)?.Select(text => Parsed(flag, text, RowFilter.Parse)).ToArray();
    }
}

namespace Smc.Core;

/// <summary>An option and a value for it that a message offers, with the value as a command line has it.</summary>
internal sealed record Setting(InputOption Option, string Value)
{
    public static Setting OfSide(InputOption option, MarketSide side) => new(option, side.Word());

    /// <summary>The value as a C# expression for a property of <see cref="InputOptions"/>.</summary>
    public string InLibrary => Option switch
    {
        InputOption.LeftColumns or InputOption.RightColumns or InputOption.CapacityColumns or InputOption.GroupColumns =>
            $"TableLayout.Parse({Literal(Value)})",
        InputOption.LeftWhere or InputOption.RightWhere or InputOption.CapacityWhere => $"[RowFilter.Parse({Literal(Value)})]",
        InputOption.Rename when OptionText.ReadRenames([Value], out var names) is null =>
            $"new Dictionary<string, string> {{ [{Literal(names.First().Key)}] = {Literal(names.First().Value)} }}",
        _ => InAttribute,
    };

    /// <summary>The value as a C# constant for a property of <c>[SmcInstance]</c>.</summary>
    public string InAttribute => Option switch
    {
        InputOption.LeftWhere or InputOption.RightWhere or InputOption.CapacityWhere => $"[{Literal(Value)}]",
        InputOption.Rename or InputOption.Conflict => $"[{Literal(Value)}]",
        InputOption.LeftFileRows or InputOption.RightFileRows or InputOption.CapacitySide =>
            Value == MarketSide.Left.Word() ? "MarketSide.Left" : "MarketSide.Right",
        InputOption.LeftSeats or InputOption.RightSeats => Value == OptionText.Even ? "InputOptions.EvenSeats" : Value,
        InputOption.Shift => Value,
        _ => Literal(Value),
    };

    private static string Literal(string text) => $"\"{UserText.Printable(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";
}

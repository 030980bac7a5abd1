using System.Text.Json.Serialization;
using Smc.Hosting;

namespace Smc;

[JsonConverter(typeof(SolveOptionsJsonConverter))]
public sealed partial record SolveOptions
{
    /// <summary>
    /// Options from configuration, without reflection:
    /// <c>SolveOptions.FromSettings(configuration.GetSection("Smc").AsEnumerable(makePathsRelative: true))</c>.
    /// </summary>
    /// <param name="settings">
    /// Names of properties, in any case, and their values. A member is spelled as in C# or as in the tool. The goals are one list
    /// with commas, or the items <c>Goals:0</c>, <c>Goals:1</c> and so on. An empty value keeps the default.
    /// </param>
    /// <exception cref="FormatException">
    /// A name is unknown or repeated, or a value is not valid. The message names it.
    /// </exception>
    public static SolveOptions FromSettings(IEnumerable<KeyValuePair<string, string?>> settings)
    {
        ArgumentNullException.ThrowIfNull(settings);

        // Configuration lists its keys in no useful order.
        ILookup<bool, KeyValuePair<string, string?>> byKind = settings.ToLookup(setting => GoalIndex(setting.Key) >= 0);
        string goals = string.Join(',', byKind[true].OrderBy(goal => GoalIndex(goal.Key)).Select(goal => goal.Value));
        return SolveSettings.Read([.. byKind[false].Select(setting => (setting.Key, setting.Value)), (nameof(Goals), goals)]);
    }

    private static int GoalIndex(string key) =>
        key.Split(':') is [string name, string item] && Spelling.IsSame(name, nameof(Goals)) && int.TryParse(item, out int index)
            ? index
            : -1;
}

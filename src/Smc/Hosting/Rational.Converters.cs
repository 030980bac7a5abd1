using System.ComponentModel;
using System.Text.Json.Serialization;
using Smc.Hosting;

namespace Smc;

// These stand apart from the rest of the type because the generator, which compiles that too, has no System.Text.Json.
[JsonConverter(typeof(RationalJsonConverter))]
[TypeConverter(typeof(RationalTypeConverter))]
public readonly partial struct Rational;

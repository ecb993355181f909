#include "core/buses/iolink/standard_texts.h"

#include "core/buses/iolink/protocol/objects.h"

#include <map>

namespace vb::iolink {

Failure isduError(int code) {
    if (code == error::noIndex || code == error::noSubindex)
        return Failure({ErrorKind::Absent, Msg::tr("Not on this device."), code});
    const std::map<int, QString> reasons{{0x1000, Msg::tr("the master lost contact with the device")},
                                         {0x1100, Msg::tr("the device did not answer in time")},
                                         {0x5600, Msg::tr("checksum error")},
                                         {0x5700, Msg::tr("illegal service")},
                                         {0x8000, Msg::tr("no reason given")},
                                         {0x8020, Msg::tr("busy")},
                                         {0x8021, Msg::tr("under local control")},
                                         {0x8022, Msg::tr("busy controlling")},
                                         {0x8023, Msg::tr("access denied")},
                                         {0x8030, Msg::tr("out of range")},
                                         {0x8031, Msg::tr("too high")},
                                         {0x8032, Msg::tr("too low")},
                                         {0x8033, Msg::tr("too long")},
                                         {0x8034, Msg::tr("too short")},
                                         {0x8035, Msg::tr("no such function")},
                                         {0x8036, Msg::tr("not possible at present")},
                                         {0x8040, Msg::tr("the values are not valid together")},
                                         {0x8041, Msg::tr("the values contradict each other")},
                                         {0x8082, Msg::tr("not ready")}};
    const QString reason = reasons.contains(code) ? reasons.at(code) : Msg::tr("a reason of the vendor's own");
    return Failure({ErrorKind::Device,
                    Msg::tr("Refused: %1 (error 0x%2).").arg(reason, QString::number(code, 16).toUpper()), code});
}

Failure wrongPortMode(int port, const QString& mode) {
    QString words = Msg::tr("switched off");
    if (mode.startsWith("DIGITAL_INPUT"))
        words = Msg::tr("set up as a digital input");
    else if (mode.startsWith("DIGITAL_OUTPUT"))
        words = Msg::tr("set up as a digital output");
    return deviceError(
        Msg::tr("Port %1 is %2, and not in IO-Link mode. Set its mode on the master.").arg(port).arg(words));
}

QString eventText(int code) {
    const std::map<int, QString> texts{{0x1000, Msg::tr("General fault")},
                                       {0x4000, Msg::tr("Temperature fault")},
                                       {0x4210, Msg::tr("Too hot")},
                                       {0x4220, Msg::tr("Too cold")},
                                       {0x5000, Msg::tr("Hardware fault")},
                                       {0x5010, Msg::tr("A component has failed")},
                                       {0x5011, Msg::tr("Memory contents lost")},
                                       {0x5100, Msg::tr("Supply fault")},
                                       {0x5101, Msg::tr("Fuse blown")},
                                       {0x5110, Msg::tr("Supply voltage too high")},
                                       {0x5111, Msg::tr("Supply voltage too low")},
                                       {0x5112, Msg::tr("Class B supply fault")},
                                       {0x6000, Msg::tr("Software fault")},
                                       {0x6320, Msg::tr("A parameter is wrong")},
                                       {0x6321, Msg::tr("A parameter is missing")},
                                       {0x7700, Msg::tr("Wire break")},
                                       {0x7710, Msg::tr("Short circuit")},
                                       {0x7711, Msg::tr("Earth fault")},
                                       {0x8C00, Msg::tr("Application fault")},
                                       {0x8C01, Msg::tr("Simulation is on")},
                                       {0x8C10, Msg::tr("Process value too high")},
                                       {0x8C20, Msg::tr("Measuring range exceeded")},
                                       {0x8C30, Msg::tr("Process value too low")},
                                       {0x8C40, Msg::tr("Needs cleaning")},
                                       {0x8C41, Msg::tr("Needs refilling")},
                                       {0x8C42, Msg::tr("Needs wear parts replaced")},
                                       {0xFF91, Msg::tr("Asks for a Data Storage backup")}};
    const int family = (code & 0xFFF0) == 0x7700 ? 0x7700 : code;
    return texts.contains(family) ? texts.at(family) : Msg::tr("An event of the vendor's own");
}

QString commandName(int command) {
    const std::map<int, QString> names{{0x7E, Msg::tr("Start locator")},
                                       {0x7F, Msg::tr("Stop locator")},
                                       {0x80, Msg::tr("Restart device")},
                                       {0x81, Msg::tr("Reset application")},
                                       {0x82, Msg::tr("Restore factory settings")},
                                       {0x83, Msg::tr("Back-to-box")}};
    return names.contains(command) ? names.at(command) : QString();
}

QString unitSymbol(int code) {
    static const std::map<int, const char*> symbols{
        {1000, "K"},     {1001, "°C"},    {1002, "°F"},    {1005, "°"},     {1010, "m"},       {1011, "km"},
        {1012, "cm"},    {1013, "mm"},    {1014, "µm"},    {1015, "nm"},    {1018, "ft"},      {1019, "in"},
        {1034, "m³"},    {1038, "L"},     {1054, "s"},     {1056, "ms"},    {1057, "µs"},      {1058, "min"},
        {1059, "h"},     {1060, "d"},     {1061, "m/s"},   {1062, "mm/s"},  {1063, "m/h"},     {1066, "in/s"},
        {1067, "ft/s"},  {1076, "m/s²"},  {1077, "Hz"},    {1080, "MHz"},   {1081, "kHz"},     {1082, "1/s"},
        {1083, "1/min"}, {1085, "rpm"},   {1088, "kg"},    {1089, "g"},     {1090, "mg"},      {1092, "t"},
        {1120, "N"},     {1122, "kN"},    {1126, "N·m"},   {1130, "Pa"},    {1132, "MPa"},     {1133, "kPa"},
        {1136, "hPa"},   {1137, "bar"},   {1138, "mbar"},  {1141, "psi"},   {1145, "kgf/cm²"}, {1155, "inHg"},
        {1157, "mmHg"},  {1167, "J"},     {1175, "W·h"},   {1179, "kW·h"},  {1186, "W"},       {1190, "kW"},
        {1191, "mW"},    {1209, "A"},     {1211, "mA"},    {1212, "µA"},    {1240, "V"},       {1242, "kV"},
        {1243, "mV"},    {1302, "mS/cm"}, {1314, "lx"},    {1324, "kg/h"},  {1342, "%"},       {1348, "m³/min"},
        {1349, "m³/h"},  {1351, "L/s"},   {1352, "L/min"}, {1353, "L/h"},   {1363, "gal/min"}, {1383, "dB"},
        {1410, "rad"},   {1423, "ppm"},   {1425, "ppth"},  {1552, "µS/cm"}, {1658, "g"},       {1659, "mg"}};
    return symbols.contains(code) ? QString::fromUtf8(symbols.at(code)) : Msg::tr("unit %1").arg(code);
}

} // namespace vb::iolink

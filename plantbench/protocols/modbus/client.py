"""Modbus as the client: `modbus://host:port`, `modbus+rtu://host:port` and `modbus+serial://device`."""

import asyncio
import logging
import time
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress

from pymodbus.exceptions import ModbusException
from pymodbus.framer import FramerRTU, FramerSocket
from pymodbus.pdu import DecodePDU, ModbusPDU
from pymodbus.pdu.bit_message import WriteMultipleCoilsRequest, WriteSingleCoilRequest
from pymodbus.pdu.register_message import (
    MaskWriteRegisterRequest,
    WriteMultipleRegistersRequest,
    WriteSingleRegisterRequest,
)

from plantbench.errors import InputError
from plantbench.maps.iomap import check_modbus, check_overlaps
from plantbench.maps.point import BIT_TABLES, WRITABLE_TABLES, Point
from plantbench.plant.tags import Value
from plantbench.protocols.modbus import codes
from plantbench.protocols.modbus.block import from_words, to_words
from plantbench.protocols.modbus.codes import Refused
from plantbench.protocols.modbus.framing import LONGEST_RTU
from plantbench.protocols.modbus.plan import WHOLE_WORD, Block, merged, shared_registers, split, unit_of
from plantbench.protocols.modbus.serial_line import SerialLine
from plantbench.protocols.transport import SLOW_PEER, ClientOptions, PeerError, Transport
from plantbench.protocols.urls import server_in, whole_setting

BUSY_PAUSE = 0.02  # s before a request is repeated to a device that was busy

# Its framers log each stray frame, and the exchange loop already says once what is wrong.
logging.getLogger("pymodbus").addHandler(logging.NullHandler())


def transport(url: str, points: Sequence[Point], options: ClientOptions) -> Transport:
    scheme, _, rest = url.partition("://")
    try:
        if scheme.lower() == "modbus+serial":
            line = SerialLine.parse(rest)
            server: SerialLine | tuple[str, int] = line
            unit = line.unit or 1
        else:
            form = f"write it as {scheme}://host:port, with ?unit=2 for another unit id than 1"
            host, port, settings = server_in(url, 502, ["unit"], form)
            server, unit = (host, port), whole_setting(settings, "unit", 1, 0, 255)
    except ValueError as error:
        raise InputError(f"--connect: {error}") from None
    return ModbusClient(points, server, unit, rtu=scheme.lower() != "modbus")


class ModbusClient(Transport):
    open_timeout = 1.0  # s; a PLC that restarts may let the first attempt go unanswered

    def __init__(self, points: Sequence[Point], server: SerialLine | tuple[str, int], unit: int, rtu: bool) -> None:
        super().__init__(points)
        check_modbus(points)
        check_overlaps((unit_of(point, unit), point) for point in points)
        for point in self.sensors:
            if point.table not in WRITABLE_TABLES:
                raise InputError(
                    f"{point.origin}: a client cannot write {point.name} to the {point.table} table; "
                    "with --connect, sensors go to coils and holding registers"
                )
        self._server, self._unit = server, unit
        self._framer = (FramerRTU if rtu else FramerSocket)(DecodePDU(is_server=False))
        self._transaction = 0
        self._port: asyncio.Transport | None = None
        self.set_timeout(Transport.timeout)

    def set_timeout(self, seconds: float) -> None:
        line = self._server
        self._patience = seconds + (line.seconds(2 * LONGEST_RTU) if isinstance(line, SerialLine) else 0)
        self.open_timeout = max(ModbusClient.open_timeout, seconds)
        self.timeout = self._patience * (8 * len(self.actuators + self.sensors) + 1)  # each request has its own limit

    def _plan(self) -> None:
        """The fewest requests. What a device refuses is learnt anew on each connection, as its program may be new."""
        self._reads = merged(self.actuators, codes.MOST_READ, self._unit, across_gaps=True)
        # What lies between our rows is the PLC's own memory, so a write never spans a gap, nor a bit that is not ours.
        self._shared = shared_registers(self.sensors, self._unit)
        in_shared = {point for block in self._shared for point in block.points}
        whole = [point for point in self.sensors if point not in in_shared]
        self._writes = merged(whole, codes.MOST_WRITTEN, self._unit, across_gaps=False)
        self._lacking: set[tuple[int, int]] = set()  # units, each with a function that it does not have
        self._answered: int | None = None  # the last transaction whose reply carried its id

    async def open(self) -> None:
        self._plan()
        self._reader = asyncio.StreamReader()
        protocol = asyncio.StreamReaderProtocol(self._reader)
        if isinstance(self._server, SerialLine):
            self._port = await self._server.open(protocol)
        else:
            self._port, _ = await asyncio.get_running_loop().create_connection(lambda: protocol, *self._server)

    async def close(self) -> None:
        if self._port:
            self._port.abort()
            self._port = None
            await asyncio.sleep(0)  # a transport closes its socket on the loop's next turn

    async def read(self) -> list[Value]:
        raws: dict[Point, Value] = {}

        async def read_block(block: Block) -> None:
            words = await self._read(block)
            raws.update(zip(block.points, from_words(block.points, block.address, words), strict=True))

        await _each_or_its_parts(self._reads, read_block)
        return [raws[point] for point in self.actuators]

    async def write(self, raws: Sequence[Value]) -> None:
        by_point = dict(zip(self.sensors, raws, strict=True))

        def words(block: Block) -> list[int]:
            return to_words(block.points, [by_point[point] for point in block.points], block.address, block.count)

        await _each_or_its_parts(self._writes, lambda block: self._write(block, words(block)))
        for block in self._shared:
            await self._write_bits(block, words(block)[0])

    async def _read(self, block: Block) -> Sequence[int]:
        request = DecodePDU.pdu_table[codes.READ_FUNCTIONS[block.table]][0](address=block.address, count=block.count)
        reply = await self._ask(block, "read", request)
        words = reply.bits if block.table in BIT_TABLES else reply.registers
        if not 0 <= len(words) - block.count < (8 if block.table in BIT_TABLES else 1):
            raise PeerError(f"{self.last_request} was answered with {len(words)} values")
        return words

    async def _write(self, block: Block, words: list[int]) -> None:
        bits, places = list(map(bool, words)), range(block.address, block.address + block.count)
        if block.table == "coil":
            if not await self._written_by(block, WriteMultipleCoilsRequest(block.address, bits)):
                for at, bit in zip(places, bits, strict=True):
                    await self._ask(block, "write", WriteSingleCoilRequest(address=at, bits=[bit]))
        elif not await self._written_by(block, WriteMultipleRegistersRequest(address=block.address, registers=words)):
            if wide := [point.name for point in block.points if point.size > 1]:
                self.warn(f"with no function 16, the PLC may see {', '.join(wide)} half written; use a 16-bit type")
            for at, word in zip(places, words, strict=True):
                await self._ask(block, "write", WriteSingleRegisterRequest(address=at, registers=[word]))

    async def _write_bits(self, block: Block, word: int) -> None:
        keep = WHOLE_WORD & ~block.mask
        if not await self._written_by(block, MaskWriteRegisterRequest(block.address, keep, word)):
            (present,) = await self._read(block)
            if present & block.mask != word:
                await self._write(block, [present & keep | word])

    async def _written_by(self, block: Block, request: ModbusPDU) -> bool:
        """False if the device does not have this function."""
        if (block.unit, request.function_code) in self._lacking:
            return False
        try:
            await self._ask(block, "write", request)
        except Refused as refusal:
            if refusal.code != codes.ILLEGAL_FUNCTION:
                raise
            self._lacking.add((block.unit, request.function_code))
            return False
        return True

    async def _ask(self, block: Block, verb: str, request: ModbusPDU) -> ModbusPDU:
        self.last_request = f"function {request.function_code}, {verb} {block}"
        give_up = time.monotonic() + self._patience
        while (reply := await self._send(block.unit, request)).isError():
            if reply.exception_code != codes.BUSY or time.monotonic() > give_up:
                tags = ", ".join(point.tag.name for point in block.points[:3]) + (", ..." if block.points[3:] else "")
                raise Refused(reply.exception_code, f"the PLC refused {self.last_request} ({tags})")
            await asyncio.sleep(BUSY_PAUSE)
        return reply

    async def _send(self, unit: int, request: ModbusPDU) -> ModbusPDU:
        assert self._port
        self._transaction = self._framer.next_transaction_id(self._transaction)
        request.dev_id, request.transaction_id = unit, self._transaction
        if isinstance(self._server, SerialLine):
            await asyncio.sleep(self._server.silence)
        self._port.write(self._framer.buildFrame(request))
        self._silence = f"no answer from unit {unit} within {self._patience:.2g} s; {SLOW_PEER.format(3)}"
        try:
            async with asyncio.timeout(self._patience):
                reply = await self._reply(unit)
        except TimeoutError:
            raise PeerError(self._silence) from None
        if reply.function_code & 0x7F != request.function_code:
            raise PeerError(f"{self.last_request} was answered with function {reply.function_code}")
        return reply

    async def _reply(self, unit: int) -> ModbusPDU:
        data = b""
        while len(data) <= 2 * LONGEST_RTU:
            used, sender, transaction, pdu = self._framer.decode(data)
            data = data[used:]
            if pdu and self._is_the_answer(unit, sender, transaction):
                with suppress(ModbusException):
                    return self._framer.decoder.decode(pdu)
                break
            if not used:
                if not (more := await self._reader.read(LONGEST_RTU)):
                    raise PeerError("the PLC closed the connection")
                data += more
                if self._silence.startswith("no answer"):
                    self._silence = "the answer is not a whole Modbus reply; check the framing and the line's settings"
        raise PeerError("the answer is not a Modbus reply")

    def _is_the_answer(self, unit: int, sender: int, transaction: int) -> bool:
        """Only one request is ever open, and a timeout ends the connection, so on TCP a reply can be to no other."""
        if isinstance(self._framer, FramerRTU):  # the line may be shared
            if sender != unit:
                self._silence = f"unit {sender} answered the request to unit {unit}; check ?unit= in the URL"
            return sender == unit
        if transaction == self._transaction:
            self._answered = transaction
        elif transaction == self._answered:
            self._silence = "the reply has the transaction id of an earlier request"
            return False
        else:
            self.warn("replies have another transaction id than their requests, and are taken all the same")
        if sender != unit:
            self.warn(f"requests to unit {unit} are answered as unit {sender}, and the replies are taken all the same")
        return True


async def _each_or_its_parts(blocks: list[Block], request: Callable[[Block], Awaitable[None]]) -> None:
    """A block that the device refuses, for its gaps or its length, gives way to its parts in `blocks`."""
    index = 0
    while index < len(blocks):
        try:
            await request(blocks[index])
            index += 1
        except Refused as refusal:
            if refusal.code not in (codes.ILLEGAL_ADDRESS, codes.ILLEGAL_VALUE) or not (parts := split(blocks[index])):
                raise
            blocks[index : index + 1] = parts

<?xml version='1.0' encoding='utf-8'?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="plantbench" productName="Bucket elevator" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="elevator">
    <coordinateInfo>
      <fbd>
        <scaling x="10" y="10"/>
      </fbd>
      <ld>
        <scaling x="10" y="10"/>
      </ld>
      <sfc>
        <scaling x="10" y="10"/>
      </sfc>
    </coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="elevator" pouType="program">
        <interface>
          <localVars>
            <variable name="start_pb" address="%IX100.0">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="stop_pb" address="%IX100.1">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[normally closed]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="reset_pb" address="%IX100.2">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="estop_ok" address="%IX100.3">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="manual_mode" address="%IX100.4">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="heartbeat" address="%IX100.5">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="below_low" address="%IX100.6">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="below_high" address="%IX100.7">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="feed_ok" address="%IX101.0">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="gate_is_open" address="%IX101.1">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="gate_is_shut" address="%IX101.2">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="elevator_aux" address="%IX101.3">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="overload_ok" address="%IX101.4">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="jog_belt_pb" address="%IX101.5">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="jog_feed_pb" address="%IX101.6">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="tail_speed" address="%IW101">
              <type>
                <UINT/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[0.1 rpm]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="elevator_run" address="%QX100.0">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="gate_open" address="%QX100.1">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="state" address="%QW100">
              <type>
                <INT/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[PackML]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="trip_code" address="%QW101">
              <type>
                <INT/>
              </type>
            </variable>
          </localVars>
          <localVars constant="true">
            <variable name="REST_SPEED">
              <type>
                <UINT/>
              </type>
              <initialValue>
                <simpleValue value="50"/>
              </initialValue>
            </variable>
            <variable name="RUN_SPEED">
              <type>
                <UINT/>
              </type>
              <initialValue>
                <simpleValue value="880"/>
              </initialValue>
            </variable>
          </localVars>
          <localVars>
            <variable name="reset_pressed">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="start_pressed">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="link_lost">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="last_heartbeat">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="feedback_fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="too_slow">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="at_speed">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="underspeed_fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="moving">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="coast_fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="gate_fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="paddle_fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="fill_fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="fault">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="not_in_touch">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="tripping">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="halt">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="resetting">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="suspended">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="running">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="idle">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="aborted">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="stopped">
              <type>
                <BOOL/>
              </type>
              <initialValue>
                <simpleValue value="TRUE"/>
              </initialValue>
            </variable>
            <variable name="filling">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="jogging">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="may_jog">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="feeding">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="link_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="feedback_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="blanking">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="underspeed_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="coast_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="gate_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="disagree_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
            <variable name="fill_timer">
              <type>
                <derived name="TON"/>
              </type>
            </variable>
          </localVars>
        </interface>
        <body>
          <LD>
            <comment localId="1" width="980" height="30">
              <position x="60" y="20"/>
              <content>
                <xhtml:p><![CDATA[The buttons act on their rising edges.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="2" width="10" height="40">
              <position x="30" y="100"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="3" width="30" height="20" negated="false" edge="rising">
              <position x="110" y="110"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="2">
                  <position x="110" y="120"/>
                  <position x="40" y="120"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>reset_pb</variable>
            </contact>
            <coil localId="4" width="30" height="20" negated="false">
              <position x="950" y="110"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="3">
                  <position x="950" y="120"/>
                  <position x="140" y="120"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>reset_pressed</variable>
            </coil>
            <rightPowerRail localId="5" width="10" height="40">
              <position x="1060" y="100"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="4">
                  <position x="1060" y="120"/>
                  <position x="980" y="120"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="6" width="10" height="40">
              <position x="30" y="200"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="7" width="30" height="20" negated="false" edge="rising">
              <position x="110" y="210"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="6">
                  <position x="110" y="220"/>
                  <position x="40" y="220"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>start_pb</variable>
            </contact>
            <coil localId="8" width="30" height="20" negated="false">
              <position x="950" y="210"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="7">
                  <position x="950" y="220"/>
                  <position x="140" y="220"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>start_pressed</variable>
            </coil>
            <rightPowerRail localId="9" width="10" height="40">
              <position x="1060" y="200"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="8">
                  <position x="1060" y="220"/>
                  <position x="980" y="220"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="10" width="980" height="30">
              <position x="60" y="260"/>
              <content>
                <xhtml:p><![CDATA[On a lost link the inputs keep their last values, so only the heartbeat tells.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="11" width="10" height="90">
              <position x="30" y="340"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="12" width="30" height="20" negated="false">
              <position x="110" y="350"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="11">
                  <position x="110" y="360"/>
                  <position x="40" y="360"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>heartbeat</variable>
            </contact>
            <contact localId="13" width="30" height="20" negated="false">
              <position x="260" y="350"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="12">
                  <position x="260" y="360"/>
                  <position x="140" y="360"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>last_heartbeat</variable>
            </contact>
            <contact localId="14" width="30" height="20" negated="true">
              <position x="110" y="400"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="11">
                  <position x="110" y="410"/>
                  <position x="40" y="410"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>heartbeat</variable>
            </contact>
            <contact localId="15" width="30" height="20" negated="true">
              <position x="260" y="400"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="14">
                  <position x="260" y="410"/>
                  <position x="140" y="410"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>last_heartbeat</variable>
            </contact>
            <inVariable localId="16" width="50" height="20" negated="false">
              <position x="390" y="380"/>
              <connectionPointOut>
                <relPosition x="50" y="10"/>
              </connectionPointOut>
              <expression>T#2s</expression>
            </inVariable>
            <block localId="17" width="70" height="80" typeName="TON" instanceName="link_timer">
              <position x="470" y="330"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="13">
                      <position x="470" y="360"/>
                      <position x="290" y="360"/>
                    </connection>
                    <connection refLocalId="15">
                      <position x="470" y="360"/>
                      <position x="340" y="360"/>
                      <position x="340" y="410"/>
                      <position x="290" y="410"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="16">
                      <position x="470" y="390"/>
                      <position x="440" y="390"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="18" width="30" height="20" negated="false">
              <position x="950" y="350"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="17" formalParameter="Q">
                  <position x="950" y="360"/>
                  <position x="540" y="360"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>link_lost</variable>
            </coil>
            <rightPowerRail localId="19" width="10" height="90">
              <position x="1060" y="340"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="18">
                  <position x="1060" y="360"/>
                  <position x="980" y="360"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="20" width="10" height="40">
              <position x="30" y="490"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="21" width="30" height="20" negated="false">
              <position x="110" y="500"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="20">
                  <position x="110" y="510"/>
                  <position x="40" y="510"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>heartbeat</variable>
            </contact>
            <coil localId="22" width="30" height="20" negated="false">
              <position x="950" y="500"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="21">
                  <position x="950" y="510"/>
                  <position x="140" y="510"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>last_heartbeat</variable>
            </coil>
            <rightPowerRail localId="23" width="10" height="40">
              <position x="1060" y="490"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="22">
                  <position x="1060" y="510"/>
                  <position x="980" y="510"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="24" width="980" height="30">
              <position x="60" y="550"/>
              <content>
                <xhtml:p><![CDATA[The contactor must follow its command. The times allow for a 100 ms poll each way.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="25" width="10" height="90">
              <position x="30" y="630"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="26" width="30" height="20" negated="false">
              <position x="110" y="640"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="25">
                  <position x="110" y="650"/>
                  <position x="40" y="650"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_run</variable>
            </contact>
            <contact localId="27" width="30" height="20" negated="true">
              <position x="260" y="640"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="26">
                  <position x="260" y="650"/>
                  <position x="140" y="650"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_aux</variable>
            </contact>
            <contact localId="28" width="30" height="20" negated="true">
              <position x="110" y="690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="25">
                  <position x="110" y="700"/>
                  <position x="40" y="700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_run</variable>
            </contact>
            <contact localId="29" width="30" height="20" negated="false">
              <position x="260" y="690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="28">
                  <position x="260" y="700"/>
                  <position x="140" y="700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_aux</variable>
            </contact>
            <inVariable localId="30" width="50" height="20" negated="false">
              <position x="390" y="670"/>
              <connectionPointOut>
                <relPosition x="50" y="10"/>
              </connectionPointOut>
              <expression>T#1s</expression>
            </inVariable>
            <block localId="31" width="70" height="80" typeName="TON" instanceName="feedback_timer">
              <position x="470" y="620"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="27">
                      <position x="470" y="650"/>
                      <position x="290" y="650"/>
                    </connection>
                    <connection refLocalId="29">
                      <position x="470" y="650"/>
                      <position x="340" y="650"/>
                      <position x="340" y="700"/>
                      <position x="290" y="700"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="30">
                      <position x="470" y="680"/>
                      <position x="440" y="680"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="32" width="30" height="20" negated="false">
              <position x="950" y="640"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="31" formalParameter="Q">
                  <position x="950" y="650"/>
                  <position x="540" y="650"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feedback_fault</variable>
            </coil>
            <rightPowerRail localId="33" width="10" height="90">
              <position x="1060" y="630"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="32">
                  <position x="1060" y="650"/>
                  <position x="980" y="650"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="34" width="980" height="30">
              <position x="60" y="740"/>
              <content>
                <xhtml:p><![CDATA[The belt has 3 s to reach its speed, and must then hold it.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="35" width="10" height="120">
              <position x="30" y="820"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <inVariable localId="36" width="90" height="20" negated="false">
              <position x="70" y="860"/>
              <connectionPointOut>
                <relPosition x="90" y="10"/>
              </connectionPointOut>
              <expression>tail_speed</expression>
            </inVariable>
            <inVariable localId="37" width="80" height="20" negated="false">
              <position x="80" y="890"/>
              <connectionPointOut>
                <relPosition x="80" y="10"/>
              </connectionPointOut>
              <expression>RUN_SPEED</expression>
            </inVariable>
            <block localId="38" width="70" height="110" typeName="LT">
              <position x="190" y="810"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="35">
                      <position x="190" y="840"/>
                      <position x="40" y="840"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="36">
                      <position x="190" y="870"/>
                      <position x="160" y="870"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="90"/>
                    <connection refLocalId="37">
                      <position x="190" y="900"/>
                      <position x="160" y="900"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="39" width="30" height="20" negated="false">
              <position x="950" y="860"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="38" formalParameter="OUT">
                  <position x="950" y="870"/>
                  <position x="260" y="870"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>too_slow</variable>
            </coil>
            <rightPowerRail localId="40" width="10" height="120">
              <position x="1060" y="820"/>
              <connectionPointIn>
                <relPosition x="0" y="50"/>
                <connection refLocalId="39">
                  <position x="1060" y="870"/>
                  <position x="980" y="870"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="41" width="10" height="120">
              <position x="30" y="1000"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <inVariable localId="42" width="90" height="20" negated="false">
              <position x="70" y="1040"/>
              <connectionPointOut>
                <relPosition x="90" y="10"/>
              </connectionPointOut>
              <expression>tail_speed</expression>
            </inVariable>
            <inVariable localId="43" width="80" height="20" negated="false">
              <position x="80" y="1070"/>
              <connectionPointOut>
                <relPosition x="80" y="10"/>
              </connectionPointOut>
              <expression>RUN_SPEED</expression>
            </inVariable>
            <block localId="44" width="70" height="110" typeName="GT">
              <position x="190" y="990"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="41">
                      <position x="190" y="1020"/>
                      <position x="40" y="1020"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="42">
                      <position x="190" y="1050"/>
                      <position x="160" y="1050"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="90"/>
                    <connection refLocalId="43">
                      <position x="190" y="1080"/>
                      <position x="160" y="1080"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="45" width="30" height="20" negated="false">
              <position x="950" y="1040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="44" formalParameter="OUT">
                  <position x="950" y="1050"/>
                  <position x="260" y="1050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>at_speed</variable>
            </coil>
            <rightPowerRail localId="46" width="10" height="120">
              <position x="1060" y="1000"/>
              <connectionPointIn>
                <relPosition x="0" y="50"/>
                <connection refLocalId="45">
                  <position x="1060" y="1050"/>
                  <position x="980" y="1050"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="47" width="10" height="90">
              <position x="30" y="1180"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="48" width="30" height="20" negated="false">
              <position x="110" y="1190"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="47">
                  <position x="110" y="1200"/>
                  <position x="40" y="1200"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_run</variable>
            </contact>
            <inVariable localId="49" width="50" height="20" negated="false">
              <position x="240" y="1220"/>
              <connectionPointOut>
                <relPosition x="50" y="10"/>
              </connectionPointOut>
              <expression>T#3s</expression>
            </inVariable>
            <block localId="50" width="70" height="80" typeName="TON" instanceName="blanking">
              <position x="320" y="1170"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="48">
                      <position x="320" y="1200"/>
                      <position x="140" y="1200"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="49">
                      <position x="320" y="1230"/>
                      <position x="290" y="1230"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <contact localId="51" width="30" height="20" negated="false">
              <position x="480" y="1190"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="50" formalParameter="Q">
                  <position x="480" y="1200"/>
                  <position x="390" y="1200"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>too_slow</variable>
            </contact>
            <inVariable localId="52" width="50" height="20" negated="false">
              <position x="610" y="1220"/>
              <connectionPointOut>
                <relPosition x="50" y="10"/>
              </connectionPointOut>
              <expression>T#2s</expression>
            </inVariable>
            <block localId="53" width="70" height="80" typeName="TON" instanceName="underspeed_timer">
              <position x="690" y="1170"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="51">
                      <position x="690" y="1200"/>
                      <position x="510" y="1200"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="52">
                      <position x="690" y="1230"/>
                      <position x="660" y="1230"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="54" width="30" height="20" negated="false">
              <position x="950" y="1190"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="53" formalParameter="Q">
                  <position x="950" y="1200"/>
                  <position x="760" y="1200"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>underspeed_fault</variable>
            </coil>
            <rightPowerRail localId="55" width="10" height="90">
              <position x="1060" y="1180"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="54">
                  <position x="1060" y="1200"/>
                  <position x="980" y="1200"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="56" width="980" height="30">
              <position x="60" y="1290"/>
              <content>
                <xhtml:p><![CDATA[A belt that is switched off must come to rest.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="57" width="10" height="120">
              <position x="30" y="1370"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <inVariable localId="58" width="90" height="20" negated="false">
              <position x="70" y="1410"/>
              <connectionPointOut>
                <relPosition x="90" y="10"/>
              </connectionPointOut>
              <expression>tail_speed</expression>
            </inVariable>
            <inVariable localId="59" width="90" height="20" negated="false">
              <position x="70" y="1440"/>
              <connectionPointOut>
                <relPosition x="90" y="10"/>
              </connectionPointOut>
              <expression>REST_SPEED</expression>
            </inVariable>
            <block localId="60" width="70" height="110" typeName="GT">
              <position x="190" y="1360"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="57">
                      <position x="190" y="1390"/>
                      <position x="40" y="1390"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN1">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="58">
                      <position x="190" y="1420"/>
                      <position x="160" y="1420"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn>
                    <relPosition x="0" y="90"/>
                    <connection refLocalId="59">
                      <position x="190" y="1450"/>
                      <position x="160" y="1450"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="61" width="30" height="20" negated="false">
              <position x="950" y="1410"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="60" formalParameter="OUT">
                  <position x="950" y="1420"/>
                  <position x="260" y="1420"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>moving</variable>
            </coil>
            <rightPowerRail localId="62" width="10" height="120">
              <position x="1060" y="1370"/>
              <connectionPointIn>
                <relPosition x="0" y="50"/>
                <connection refLocalId="61">
                  <position x="1060" y="1420"/>
                  <position x="980" y="1420"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="63" width="10" height="90">
              <position x="30" y="1550"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="64" width="30" height="20" negated="true">
              <position x="110" y="1560"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="63">
                  <position x="110" y="1570"/>
                  <position x="40" y="1570"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_run</variable>
            </contact>
            <contact localId="65" width="30" height="20" negated="false">
              <position x="260" y="1560"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="64">
                  <position x="260" y="1570"/>
                  <position x="140" y="1570"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>moving</variable>
            </contact>
            <inVariable localId="66" width="80" height="20" negated="false">
              <position x="360" y="1590"/>
              <connectionPointOut>
                <relPosition x="80" y="10"/>
              </connectionPointOut>
              <expression>T#3500ms</expression>
            </inVariable>
            <block localId="67" width="70" height="80" typeName="TON" instanceName="coast_timer">
              <position x="470" y="1540"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="65">
                      <position x="470" y="1570"/>
                      <position x="290" y="1570"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="66">
                      <position x="470" y="1600"/>
                      <position x="440" y="1600"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="68" width="30" height="20" negated="false">
              <position x="950" y="1560"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="67" formalParameter="Q">
                  <position x="950" y="1570"/>
                  <position x="540" y="1570"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>coast_fault</variable>
            </coil>
            <rightPowerRail localId="69" width="10" height="90">
              <position x="1060" y="1550"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="68">
                  <position x="1060" y="1570"/>
                  <position x="980" y="1570"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="70" width="980" height="30">
              <position x="60" y="1660"/>
              <content>
                <xhtml:p><![CDATA[Both limit switches must agree with the command to the gate.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="71" width="10" height="190">
              <position x="30" y="1740"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="120"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="170"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="72" width="30" height="20" negated="false">
              <position x="110" y="1750"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="71">
                  <position x="110" y="1760"/>
                  <position x="40" y="1760"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_open</variable>
            </contact>
            <contact localId="73" width="30" height="20" negated="true">
              <position x="260" y="1750"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="72">
                  <position x="260" y="1760"/>
                  <position x="140" y="1760"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_is_open</variable>
            </contact>
            <contact localId="74" width="30" height="20" negated="false">
              <position x="110" y="1800"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="71">
                  <position x="110" y="1810"/>
                  <position x="40" y="1810"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_open</variable>
            </contact>
            <contact localId="75" width="30" height="20" negated="false">
              <position x="260" y="1800"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="74">
                  <position x="260" y="1810"/>
                  <position x="140" y="1810"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_is_shut</variable>
            </contact>
            <contact localId="76" width="30" height="20" negated="true">
              <position x="110" y="1850"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="71">
                  <position x="110" y="1860"/>
                  <position x="40" y="1860"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_open</variable>
            </contact>
            <contact localId="77" width="30" height="20" negated="false">
              <position x="260" y="1850"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="76">
                  <position x="260" y="1860"/>
                  <position x="140" y="1860"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_is_open</variable>
            </contact>
            <contact localId="78" width="30" height="20" negated="true">
              <position x="110" y="1900"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="71">
                  <position x="110" y="1910"/>
                  <position x="40" y="1910"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_open</variable>
            </contact>
            <contact localId="79" width="30" height="20" negated="true">
              <position x="260" y="1900"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="78">
                  <position x="260" y="1910"/>
                  <position x="140" y="1910"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_is_shut</variable>
            </contact>
            <inVariable localId="80" width="50" height="20" negated="false">
              <position x="390" y="1780"/>
              <connectionPointOut>
                <relPosition x="50" y="10"/>
              </connectionPointOut>
              <expression>T#2s</expression>
            </inVariable>
            <block localId="81" width="70" height="80" typeName="TON" instanceName="gate_timer">
              <position x="470" y="1730"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="73">
                      <position x="470" y="1760"/>
                      <position x="290" y="1760"/>
                    </connection>
                    <connection refLocalId="75">
                      <position x="470" y="1760"/>
                      <position x="340" y="1760"/>
                      <position x="340" y="1810"/>
                      <position x="290" y="1810"/>
                    </connection>
                    <connection refLocalId="77">
                      <position x="470" y="1760"/>
                      <position x="340" y="1760"/>
                      <position x="340" y="1860"/>
                      <position x="290" y="1860"/>
                    </connection>
                    <connection refLocalId="79">
                      <position x="470" y="1760"/>
                      <position x="340" y="1760"/>
                      <position x="340" y="1910"/>
                      <position x="290" y="1910"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="80">
                      <position x="470" y="1790"/>
                      <position x="440" y="1790"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="82" width="30" height="20" negated="false">
              <position x="950" y="1750"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="81" formalParameter="Q">
                  <position x="950" y="1760"/>
                  <position x="540" y="1760"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_fault</variable>
            </coil>
            <rightPowerRail localId="83" width="10" height="190">
              <position x="1060" y="1740"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="82">
                  <position x="1060" y="1760"/>
                  <position x="980" y="1760"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="84" width="980" height="30">
              <position x="60" y="1950"/>
              <content>
                <xhtml:p><![CDATA[The level cannot be below the low paddle and above the high one.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="85" width="10" height="90">
              <position x="30" y="2030"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="86" width="30" height="20" negated="false">
              <position x="110" y="2040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="85">
                  <position x="110" y="2050"/>
                  <position x="40" y="2050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>below_low</variable>
            </contact>
            <contact localId="87" width="30" height="20" negated="true">
              <position x="260" y="2040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="86">
                  <position x="260" y="2050"/>
                  <position x="140" y="2050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>below_high</variable>
            </contact>
            <inVariable localId="88" width="50" height="20" negated="false">
              <position x="390" y="2070"/>
              <connectionPointOut>
                <relPosition x="50" y="10"/>
              </connectionPointOut>
              <expression>T#1s</expression>
            </inVariable>
            <block localId="89" width="70" height="80" typeName="TON" instanceName="disagree_timer">
              <position x="470" y="2020"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="87">
                      <position x="470" y="2050"/>
                      <position x="290" y="2050"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="88">
                      <position x="470" y="2080"/>
                      <position x="440" y="2080"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="90" width="30" height="20" negated="false">
              <position x="950" y="2040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="89" formalParameter="Q">
                  <position x="950" y="2050"/>
                  <position x="540" y="2050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>paddle_fault</variable>
            </coil>
            <rightPowerRail localId="91" width="10" height="90">
              <position x="1060" y="2030"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="90">
                  <position x="1060" y="2050"/>
                  <position x="980" y="2050"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="92" width="980" height="30">
              <position x="60" y="2140"/>
              <content>
                <xhtml:p><![CDATA[A fill that takes too long moves no material.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="93" width="10" height="90">
              <position x="30" y="2220"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="94" width="30" height="20" negated="false">
              <position x="110" y="2230"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="93">
                  <position x="110" y="2240"/>
                  <position x="40" y="2240"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_run</variable>
            </contact>
            <inVariable localId="95" width="60" height="20" negated="false">
              <position x="230" y="2260"/>
              <connectionPointOut>
                <relPosition x="60" y="10"/>
              </connectionPointOut>
              <expression>T#60s</expression>
            </inVariable>
            <block localId="96" width="70" height="80" typeName="TON" instanceName="fill_timer">
              <position x="320" y="2210"/>
              <inputVariables>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="94">
                      <position x="320" y="2240"/>
                      <position x="140" y="2240"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="PT">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="95">
                      <position x="320" y="2270"/>
                      <position x="290" y="2270"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="Q">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="ET">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <coil localId="97" width="30" height="20" negated="false">
              <position x="950" y="2230"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="96" formalParameter="Q">
                  <position x="950" y="2240"/>
                  <position x="390" y="2240"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>fill_fault</variable>
            </coil>
            <rightPowerRail localId="98" width="10" height="90">
              <position x="1060" y="2220"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="97">
                  <position x="1060" y="2240"/>
                  <position x="980" y="2240"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="99" width="980" height="30">
              <position x="60" y="2330"/>
              <content>
                <xhtml:p><![CDATA[Any of these trips the elevator.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="100" width="10" height="390">
              <position x="30" y="2410"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="120"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="170"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="220"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="270"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="320"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="370"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="101" width="30" height="20" negated="true">
              <position x="110" y="2420"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2430"/>
                  <position x="40" y="2430"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>estop_ok</variable>
            </contact>
            <contact localId="102" width="30" height="20" negated="true">
              <position x="110" y="2470"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2480"/>
                  <position x="40" y="2480"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>overload_ok</variable>
            </contact>
            <contact localId="103" width="30" height="20" negated="false">
              <position x="110" y="2520"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2530"/>
                  <position x="40" y="2530"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feedback_fault</variable>
            </contact>
            <contact localId="104" width="30" height="20" negated="false">
              <position x="110" y="2570"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2580"/>
                  <position x="40" y="2580"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>underspeed_fault</variable>
            </contact>
            <contact localId="105" width="30" height="20" negated="false">
              <position x="110" y="2620"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2630"/>
                  <position x="40" y="2630"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>coast_fault</variable>
            </contact>
            <contact localId="106" width="30" height="20" negated="false">
              <position x="110" y="2670"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2680"/>
                  <position x="40" y="2680"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_fault</variable>
            </contact>
            <contact localId="107" width="30" height="20" negated="false">
              <position x="110" y="2720"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2730"/>
                  <position x="40" y="2730"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>paddle_fault</variable>
            </contact>
            <contact localId="108" width="30" height="20" negated="false">
              <position x="110" y="2770"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="100">
                  <position x="110" y="2780"/>
                  <position x="40" y="2780"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>fill_fault</variable>
            </contact>
            <coil localId="109" width="30" height="20" negated="false">
              <position x="950" y="2420"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="101">
                  <position x="950" y="2430"/>
                  <position x="140" y="2430"/>
                </connection>
                <connection refLocalId="102">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2480"/>
                  <position x="140" y="2480"/>
                </connection>
                <connection refLocalId="103">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2530"/>
                  <position x="140" y="2530"/>
                </connection>
                <connection refLocalId="104">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2580"/>
                  <position x="140" y="2580"/>
                </connection>
                <connection refLocalId="105">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2630"/>
                  <position x="140" y="2630"/>
                </connection>
                <connection refLocalId="106">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2680"/>
                  <position x="140" y="2680"/>
                </connection>
                <connection refLocalId="107">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2730"/>
                  <position x="140" y="2730"/>
                </connection>
                <connection refLocalId="108">
                  <position x="950" y="2430"/>
                  <position x="190" y="2430"/>
                  <position x="190" y="2780"/>
                  <position x="140" y="2780"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>fault</variable>
            </coil>
            <rightPowerRail localId="110" width="10" height="390">
              <position x="1060" y="2410"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="109">
                  <position x="1060" y="2430"/>
                  <position x="980" y="2430"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="111" width="980" height="30">
              <position x="60" y="2820"/>
              <content>
                <xhtml:p><![CDATA[Until the first poll every input reads false, which is no reason to trip.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="112" width="10" height="90">
              <position x="30" y="2900"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="113" width="30" height="20" negated="false">
              <position x="110" y="2910"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="112">
                  <position x="110" y="2920"/>
                  <position x="40" y="2920"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>link_lost</variable>
            </contact>
            <contact localId="114" width="30" height="20" negated="false">
              <position x="110" y="2960"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="112">
                  <position x="110" y="2970"/>
                  <position x="40" y="2970"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stopped</variable>
            </contact>
            <contact localId="115" width="30" height="20" negated="true">
              <position x="260" y="2960"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="114">
                  <position x="260" y="2970"/>
                  <position x="140" y="2970"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stop_pb</variable>
            </contact>
            <coil localId="116" width="30" height="20" negated="false">
              <position x="950" y="2910"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="113">
                  <position x="950" y="2920"/>
                  <position x="140" y="2920"/>
                </connection>
                <connection refLocalId="115">
                  <position x="950" y="2920"/>
                  <position x="340" y="2920"/>
                  <position x="340" y="2970"/>
                  <position x="290" y="2970"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>not_in_touch</variable>
            </coil>
            <rightPowerRail localId="117" width="10" height="90">
              <position x="1060" y="2900"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="116">
                  <position x="1060" y="2920"/>
                  <position x="980" y="2920"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="118" width="10" height="40">
              <position x="30" y="3050"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="119" width="30" height="20" negated="false">
              <position x="110" y="3060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="118">
                  <position x="110" y="3070"/>
                  <position x="40" y="3070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>fault</variable>
            </contact>
            <contact localId="120" width="30" height="20" negated="true">
              <position x="260" y="3060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="119">
                  <position x="260" y="3070"/>
                  <position x="140" y="3070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>not_in_touch</variable>
            </contact>
            <contact localId="121" width="30" height="20" negated="true">
              <position x="410" y="3060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="120">
                  <position x="410" y="3070"/>
                  <position x="290" y="3070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </contact>
            <coil localId="122" width="30" height="20" negated="false">
              <position x="950" y="3060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="121">
                  <position x="950" y="3070"/>
                  <position x="440" y="3070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </coil>
            <rightPowerRail localId="123" width="10" height="40">
              <position x="1060" y="3050"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="122">
                  <position x="1060" y="3070"/>
                  <position x="980" y="3070"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="124" width="980" height="30">
              <position x="60" y="3110"/>
              <content>
                <xhtml:p><![CDATA[The code of the trip. Where there are several causes, the lowest rung wins.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="125" width="10" height="90">
              <position x="30" y="3190"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="126" width="30" height="20" negated="false">
              <position x="110" y="3200"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="125">
                  <position x="110" y="3210"/>
                  <position x="40" y="3210"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="127" width="30" height="20" negated="false">
              <position x="260" y="3200"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="126">
                  <position x="260" y="3210"/>
                  <position x="140" y="3210"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>fill_fault</variable>
            </contact>
            <inVariable localId="128" width="30" height="20" negated="false">
              <position x="770" y="3230"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>8</expression>
            </inVariable>
            <block localId="129" width="70" height="80" typeName="MOVE">
              <position x="830" y="3180"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="127">
                      <position x="830" y="3210"/>
                      <position x="290" y="3210"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="128">
                      <position x="830" y="3240"/>
                      <position x="800" y="3240"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="130" width="90" height="20" negated="false">
              <position x="920" y="3230"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="129" formalParameter="OUT">
                  <position x="920" y="3240"/>
                  <position x="900" y="3240"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="131" width="10" height="90">
              <position x="1060" y="3190"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="129" formalParameter="ENO">
                  <position x="1060" y="3210"/>
                  <position x="900" y="3210"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="132" width="10" height="90">
              <position x="30" y="3340"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="133" width="30" height="20" negated="false">
              <position x="110" y="3350"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="132">
                  <position x="110" y="3360"/>
                  <position x="40" y="3360"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="134" width="30" height="20" negated="false">
              <position x="260" y="3350"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="133">
                  <position x="260" y="3360"/>
                  <position x="140" y="3360"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>paddle_fault</variable>
            </contact>
            <inVariable localId="135" width="30" height="20" negated="false">
              <position x="770" y="3380"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>7</expression>
            </inVariable>
            <block localId="136" width="70" height="80" typeName="MOVE">
              <position x="830" y="3330"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="134">
                      <position x="830" y="3360"/>
                      <position x="290" y="3360"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="135">
                      <position x="830" y="3390"/>
                      <position x="800" y="3390"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="137" width="90" height="20" negated="false">
              <position x="920" y="3380"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="136" formalParameter="OUT">
                  <position x="920" y="3390"/>
                  <position x="900" y="3390"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="138" width="10" height="90">
              <position x="1060" y="3340"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="136" formalParameter="ENO">
                  <position x="1060" y="3360"/>
                  <position x="900" y="3360"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="139" width="10" height="90">
              <position x="30" y="3490"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="140" width="30" height="20" negated="false">
              <position x="110" y="3500"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="139">
                  <position x="110" y="3510"/>
                  <position x="40" y="3510"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="141" width="30" height="20" negated="false">
              <position x="260" y="3500"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="140">
                  <position x="260" y="3510"/>
                  <position x="140" y="3510"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_fault</variable>
            </contact>
            <inVariable localId="142" width="30" height="20" negated="false">
              <position x="770" y="3530"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>6</expression>
            </inVariable>
            <block localId="143" width="70" height="80" typeName="MOVE">
              <position x="830" y="3480"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="141">
                      <position x="830" y="3510"/>
                      <position x="290" y="3510"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="142">
                      <position x="830" y="3540"/>
                      <position x="800" y="3540"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="144" width="90" height="20" negated="false">
              <position x="920" y="3530"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="143" formalParameter="OUT">
                  <position x="920" y="3540"/>
                  <position x="900" y="3540"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="145" width="10" height="90">
              <position x="1060" y="3490"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="143" formalParameter="ENO">
                  <position x="1060" y="3510"/>
                  <position x="900" y="3510"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="146" width="10" height="90">
              <position x="30" y="3640"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="147" width="30" height="20" negated="false">
              <position x="110" y="3650"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="146">
                  <position x="110" y="3660"/>
                  <position x="40" y="3660"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="148" width="30" height="20" negated="false">
              <position x="260" y="3650"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="147">
                  <position x="260" y="3660"/>
                  <position x="140" y="3660"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>coast_fault</variable>
            </contact>
            <inVariable localId="149" width="30" height="20" negated="false">
              <position x="770" y="3680"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>5</expression>
            </inVariable>
            <block localId="150" width="70" height="80" typeName="MOVE">
              <position x="830" y="3630"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="148">
                      <position x="830" y="3660"/>
                      <position x="290" y="3660"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="149">
                      <position x="830" y="3690"/>
                      <position x="800" y="3690"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="151" width="90" height="20" negated="false">
              <position x="920" y="3680"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="150" formalParameter="OUT">
                  <position x="920" y="3690"/>
                  <position x="900" y="3690"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="152" width="10" height="90">
              <position x="1060" y="3640"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="150" formalParameter="ENO">
                  <position x="1060" y="3660"/>
                  <position x="900" y="3660"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="153" width="10" height="90">
              <position x="30" y="3790"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="154" width="30" height="20" negated="false">
              <position x="110" y="3800"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="153">
                  <position x="110" y="3810"/>
                  <position x="40" y="3810"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="155" width="30" height="20" negated="false">
              <position x="260" y="3800"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="154">
                  <position x="260" y="3810"/>
                  <position x="140" y="3810"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>underspeed_fault</variable>
            </contact>
            <inVariable localId="156" width="30" height="20" negated="false">
              <position x="770" y="3830"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>4</expression>
            </inVariable>
            <block localId="157" width="70" height="80" typeName="MOVE">
              <position x="830" y="3780"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="155">
                      <position x="830" y="3810"/>
                      <position x="290" y="3810"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="156">
                      <position x="830" y="3840"/>
                      <position x="800" y="3840"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="158" width="90" height="20" negated="false">
              <position x="920" y="3830"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="157" formalParameter="OUT">
                  <position x="920" y="3840"/>
                  <position x="900" y="3840"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="159" width="10" height="90">
              <position x="1060" y="3790"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="157" formalParameter="ENO">
                  <position x="1060" y="3810"/>
                  <position x="900" y="3810"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="160" width="10" height="90">
              <position x="30" y="3940"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="161" width="30" height="20" negated="false">
              <position x="110" y="3950"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="160">
                  <position x="110" y="3960"/>
                  <position x="40" y="3960"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="162" width="30" height="20" negated="false">
              <position x="260" y="3950"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="161">
                  <position x="260" y="3960"/>
                  <position x="140" y="3960"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feedback_fault</variable>
            </contact>
            <inVariable localId="163" width="30" height="20" negated="false">
              <position x="770" y="3980"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>3</expression>
            </inVariable>
            <block localId="164" width="70" height="80" typeName="MOVE">
              <position x="830" y="3930"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="162">
                      <position x="830" y="3960"/>
                      <position x="290" y="3960"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="163">
                      <position x="830" y="3990"/>
                      <position x="800" y="3990"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="165" width="90" height="20" negated="false">
              <position x="920" y="3980"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="164" formalParameter="OUT">
                  <position x="920" y="3990"/>
                  <position x="900" y="3990"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="166" width="10" height="90">
              <position x="1060" y="3940"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="164" formalParameter="ENO">
                  <position x="1060" y="3960"/>
                  <position x="900" y="3960"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="167" width="10" height="90">
              <position x="30" y="4090"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="168" width="30" height="20" negated="false">
              <position x="110" y="4100"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="167">
                  <position x="110" y="4110"/>
                  <position x="40" y="4110"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="169" width="30" height="20" negated="true">
              <position x="260" y="4100"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="168">
                  <position x="260" y="4110"/>
                  <position x="140" y="4110"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>overload_ok</variable>
            </contact>
            <inVariable localId="170" width="30" height="20" negated="false">
              <position x="770" y="4130"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>2</expression>
            </inVariable>
            <block localId="171" width="70" height="80" typeName="MOVE">
              <position x="830" y="4080"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="169">
                      <position x="830" y="4110"/>
                      <position x="290" y="4110"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="170">
                      <position x="830" y="4140"/>
                      <position x="800" y="4140"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="172" width="90" height="20" negated="false">
              <position x="920" y="4130"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="171" formalParameter="OUT">
                  <position x="920" y="4140"/>
                  <position x="900" y="4140"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="173" width="10" height="90">
              <position x="1060" y="4090"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="171" formalParameter="ENO">
                  <position x="1060" y="4110"/>
                  <position x="900" y="4110"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="174" width="10" height="90">
              <position x="30" y="4240"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="175" width="30" height="20" negated="false">
              <position x="110" y="4250"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="174">
                  <position x="110" y="4260"/>
                  <position x="40" y="4260"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <contact localId="176" width="30" height="20" negated="true">
              <position x="260" y="4250"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="175">
                  <position x="260" y="4260"/>
                  <position x="140" y="4260"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>estop_ok</variable>
            </contact>
            <inVariable localId="177" width="30" height="20" negated="false">
              <position x="770" y="4280"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>1</expression>
            </inVariable>
            <block localId="178" width="70" height="80" typeName="MOVE">
              <position x="830" y="4230"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="176">
                      <position x="830" y="4260"/>
                      <position x="290" y="4260"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="177">
                      <position x="830" y="4290"/>
                      <position x="800" y="4290"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="179" width="90" height="20" negated="false">
              <position x="920" y="4280"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="178" formalParameter="OUT">
                  <position x="920" y="4290"/>
                  <position x="900" y="4290"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="180" width="10" height="90">
              <position x="1060" y="4240"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="178" formalParameter="ENO">
                  <position x="1060" y="4260"/>
                  <position x="900" y="4260"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="181" width="980" height="30">
              <position x="60" y="4350"/>
              <content>
                <xhtml:p><![CDATA[The states: stopped, idle after a reset, running after a start, and aborted after a trip.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="182" width="10" height="190">
              <position x="30" y="4430"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="120"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="170"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="183" width="30" height="20" negated="false">
              <position x="110" y="4440"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="182">
                  <position x="110" y="4450"/>
                  <position x="40" y="4450"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>not_in_touch</variable>
            </contact>
            <contact localId="184" width="30" height="20" negated="false">
              <position x="110" y="4490"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="182">
                  <position x="110" y="4500"/>
                  <position x="40" y="4500"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>fault</variable>
            </contact>
            <contact localId="185" width="30" height="20" negated="true">
              <position x="110" y="4540"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="182">
                  <position x="110" y="4550"/>
                  <position x="40" y="4550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </contact>
            <contact localId="186" width="30" height="20" negated="true">
              <position x="260" y="4540"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="185">
                  <position x="260" y="4550"/>
                  <position x="140" y="4550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stop_pb</variable>
            </contact>
            <contact localId="187" width="30" height="20" negated="true">
              <position x="110" y="4590"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="182">
                  <position x="110" y="4600"/>
                  <position x="40" y="4600"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </contact>
            <contact localId="188" width="30" height="20" negated="false">
              <position x="260" y="4590"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="187">
                  <position x="260" y="4600"/>
                  <position x="140" y="4600"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>manual_mode</variable>
            </contact>
            <coil localId="189" width="30" height="20" negated="false">
              <position x="950" y="4440"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="183">
                  <position x="950" y="4450"/>
                  <position x="140" y="4450"/>
                </connection>
                <connection refLocalId="184">
                  <position x="950" y="4450"/>
                  <position x="340" y="4450"/>
                  <position x="340" y="4500"/>
                  <position x="140" y="4500"/>
                </connection>
                <connection refLocalId="186">
                  <position x="950" y="4450"/>
                  <position x="340" y="4450"/>
                  <position x="340" y="4550"/>
                  <position x="290" y="4550"/>
                </connection>
                <connection refLocalId="188">
                  <position x="950" y="4450"/>
                  <position x="340" y="4450"/>
                  <position x="340" y="4600"/>
                  <position x="290" y="4600"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>halt</variable>
            </coil>
            <rightPowerRail localId="190" width="10" height="190">
              <position x="1060" y="4430"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="189">
                  <position x="1060" y="4450"/>
                  <position x="980" y="4450"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="191" width="10" height="40">
              <position x="30" y="4680"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="192" width="30" height="20" negated="false">
              <position x="110" y="4690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="191">
                  <position x="110" y="4700"/>
                  <position x="40" y="4700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>reset_pressed</variable>
            </contact>
            <contact localId="193" width="30" height="20" negated="true">
              <position x="260" y="4690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="192">
                  <position x="260" y="4700"/>
                  <position x="140" y="4700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>halt</variable>
            </contact>
            <contact localId="194" width="30" height="20" negated="true">
              <position x="410" y="4690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="193">
                  <position x="410" y="4700"/>
                  <position x="290" y="4700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>idle</variable>
            </contact>
            <contact localId="195" width="30" height="20" negated="true">
              <position x="560" y="4690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="194">
                  <position x="560" y="4700"/>
                  <position x="440" y="4700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <coil localId="196" width="30" height="20" negated="false">
              <position x="950" y="4690"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="195">
                  <position x="950" y="4700"/>
                  <position x="590" y="4700"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>resetting</variable>
            </coil>
            <rightPowerRail localId="197" width="10" height="40">
              <position x="1060" y="4680"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="196">
                  <position x="1060" y="4700"/>
                  <position x="980" y="4700"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="198" width="10" height="40">
              <position x="30" y="4780"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="199" width="30" height="20" negated="false">
              <position x="110" y="4790"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="198">
                  <position x="110" y="4800"/>
                  <position x="40" y="4800"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <contact localId="200" width="30" height="20" negated="true">
              <position x="260" y="4790"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="199">
                  <position x="260" y="4800"/>
                  <position x="140" y="4800"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>halt</variable>
            </contact>
            <contact localId="201" width="30" height="20" negated="true">
              <position x="410" y="4790"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="200">
                  <position x="410" y="4800"/>
                  <position x="290" y="4800"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feed_ok</variable>
            </contact>
            <coil localId="202" width="30" height="20" negated="false">
              <position x="950" y="4790"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="201">
                  <position x="950" y="4800"/>
                  <position x="440" y="4800"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>suspended</variable>
            </coil>
            <rightPowerRail localId="203" width="10" height="40">
              <position x="1060" y="4780"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="202">
                  <position x="1060" y="4800"/>
                  <position x="980" y="4800"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="204" width="10" height="90">
              <position x="30" y="4880"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="205" width="30" height="20" negated="false">
              <position x="110" y="4890"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="204">
                  <position x="110" y="4900"/>
                  <position x="40" y="4900"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>start_pressed</variable>
            </contact>
            <contact localId="206" width="30" height="20" negated="false">
              <position x="260" y="4890"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="205">
                  <position x="260" y="4900"/>
                  <position x="140" y="4900"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>idle</variable>
            </contact>
            <contact localId="207" width="30" height="20" negated="false">
              <position x="110" y="4940"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="204">
                  <position x="110" y="4950"/>
                  <position x="40" y="4950"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <contact localId="208" width="30" height="20" negated="true">
              <position x="410" y="4890"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="206">
                  <position x="410" y="4900"/>
                  <position x="290" y="4900"/>
                </connection>
                <connection refLocalId="207">
                  <position x="410" y="4900"/>
                  <position x="340" y="4900"/>
                  <position x="340" y="4950"/>
                  <position x="140" y="4950"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>halt</variable>
            </contact>
            <coil localId="209" width="30" height="20" negated="false">
              <position x="950" y="4890"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="208">
                  <position x="950" y="4900"/>
                  <position x="440" y="4900"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </coil>
            <rightPowerRail localId="210" width="10" height="90">
              <position x="1060" y="4880"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="209">
                  <position x="1060" y="4900"/>
                  <position x="980" y="4900"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="211" width="10" height="90">
              <position x="30" y="5030"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="212" width="30" height="20" negated="false">
              <position x="110" y="5040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="211">
                  <position x="110" y="5050"/>
                  <position x="40" y="5050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>resetting</variable>
            </contact>
            <contact localId="213" width="30" height="20" negated="false">
              <position x="110" y="5090"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="211">
                  <position x="110" y="5100"/>
                  <position x="40" y="5100"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>idle</variable>
            </contact>
            <contact localId="214" width="30" height="20" negated="true">
              <position x="260" y="5040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="212">
                  <position x="260" y="5050"/>
                  <position x="140" y="5050"/>
                </connection>
                <connection refLocalId="213">
                  <position x="260" y="5050"/>
                  <position x="190" y="5050"/>
                  <position x="190" y="5100"/>
                  <position x="140" y="5100"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <contact localId="215" width="30" height="20" negated="true">
              <position x="410" y="5040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="214">
                  <position x="410" y="5050"/>
                  <position x="290" y="5050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>halt</variable>
            </contact>
            <coil localId="216" width="30" height="20" negated="false">
              <position x="950" y="5040"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="215">
                  <position x="950" y="5050"/>
                  <position x="440" y="5050"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>idle</variable>
            </coil>
            <rightPowerRail localId="217" width="10" height="90">
              <position x="1060" y="5030"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="216">
                  <position x="1060" y="5050"/>
                  <position x="980" y="5050"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="218" width="10" height="40">
              <position x="30" y="5180"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="219" width="30" height="20" negated="false">
              <position x="110" y="5190"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="218">
                  <position x="110" y="5200"/>
                  <position x="40" y="5200"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>tripping</variable>
            </contact>
            <coil localId="220" width="30" height="20" negated="false" storage="set">
              <position x="950" y="5190"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="219">
                  <position x="950" y="5200"/>
                  <position x="140" y="5200"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </coil>
            <rightPowerRail localId="221" width="10" height="40">
              <position x="1060" y="5180"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="220">
                  <position x="1060" y="5200"/>
                  <position x="980" y="5200"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="222" width="10" height="40">
              <position x="30" y="5280"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="223" width="30" height="20" negated="false">
              <position x="110" y="5290"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="222">
                  <position x="110" y="5300"/>
                  <position x="40" y="5300"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>resetting</variable>
            </contact>
            <coil localId="224" width="30" height="20" negated="false" storage="reset">
              <position x="950" y="5290"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="223">
                  <position x="950" y="5300"/>
                  <position x="140" y="5300"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </coil>
            <rightPowerRail localId="225" width="10" height="40">
              <position x="1060" y="5280"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="224">
                  <position x="1060" y="5300"/>
                  <position x="980" y="5300"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="226" width="10" height="90">
              <position x="30" y="5380"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="227" width="30" height="20" negated="false">
              <position x="110" y="5390"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="226">
                  <position x="110" y="5400"/>
                  <position x="40" y="5400"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>resetting</variable>
            </contact>
            <inVariable localId="228" width="30" height="20" negated="false">
              <position x="770" y="5420"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>0</expression>
            </inVariable>
            <block localId="229" width="70" height="80" typeName="MOVE">
              <position x="830" y="5370"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="227">
                      <position x="830" y="5400"/>
                      <position x="140" y="5400"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="228">
                      <position x="830" y="5430"/>
                      <position x="800" y="5430"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="230" width="90" height="20" negated="false">
              <position x="920" y="5420"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="229" formalParameter="OUT">
                  <position x="920" y="5430"/>
                  <position x="900" y="5430"/>
                </connection>
              </connectionPointIn>
              <expression>trip_code</expression>
            </outVariable>
            <rightPowerRail localId="231" width="10" height="90">
              <position x="1060" y="5380"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="229" formalParameter="ENO">
                  <position x="1060" y="5400"/>
                  <position x="900" y="5400"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="232" width="10" height="40">
              <position x="30" y="5530"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="233" width="30" height="20" negated="true">
              <position x="110" y="5540"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="232">
                  <position x="110" y="5550"/>
                  <position x="40" y="5550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>idle</variable>
            </contact>
            <contact localId="234" width="30" height="20" negated="true">
              <position x="260" y="5540"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="233">
                  <position x="260" y="5550"/>
                  <position x="140" y="5550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <contact localId="235" width="30" height="20" negated="true">
              <position x="410" y="5540"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="234">
                  <position x="410" y="5550"/>
                  <position x="290" y="5550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </contact>
            <coil localId="236" width="30" height="20" negated="false">
              <position x="950" y="5540"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="235">
                  <position x="950" y="5550"/>
                  <position x="440" y="5550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stopped</variable>
            </coil>
            <rightPowerRail localId="237" width="10" height="40">
              <position x="1060" y="5530"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="236">
                  <position x="1060" y="5550"/>
                  <position x="980" y="5550"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="238" width="980" height="30">
              <position x="60" y="5590"/>
              <content>
                <xhtml:p><![CDATA[The state as its PackML number.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="239" width="10" height="90">
              <position x="30" y="5670"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="240" width="30" height="20" negated="false">
              <position x="110" y="5680"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="239">
                  <position x="110" y="5690"/>
                  <position x="40" y="5690"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stopped</variable>
            </contact>
            <inVariable localId="241" width="30" height="20" negated="false">
              <position x="770" y="5710"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>2</expression>
            </inVariable>
            <block localId="242" width="70" height="80" typeName="MOVE">
              <position x="830" y="5660"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="240">
                      <position x="830" y="5690"/>
                      <position x="140" y="5690"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="241">
                      <position x="830" y="5720"/>
                      <position x="800" y="5720"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="243" width="90" height="20" negated="false">
              <position x="920" y="5710"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="242" formalParameter="OUT">
                  <position x="920" y="5720"/>
                  <position x="900" y="5720"/>
                </connection>
              </connectionPointIn>
              <expression>state</expression>
            </outVariable>
            <rightPowerRail localId="244" width="10" height="90">
              <position x="1060" y="5670"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="242" formalParameter="ENO">
                  <position x="1060" y="5690"/>
                  <position x="900" y="5690"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="245" width="10" height="90">
              <position x="30" y="5820"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="246" width="30" height="20" negated="false">
              <position x="110" y="5830"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="245">
                  <position x="110" y="5840"/>
                  <position x="40" y="5840"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>idle</variable>
            </contact>
            <inVariable localId="247" width="30" height="20" negated="false">
              <position x="770" y="5860"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>4</expression>
            </inVariable>
            <block localId="248" width="70" height="80" typeName="MOVE">
              <position x="830" y="5810"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="246">
                      <position x="830" y="5840"/>
                      <position x="140" y="5840"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="247">
                      <position x="830" y="5870"/>
                      <position x="800" y="5870"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="249" width="90" height="20" negated="false">
              <position x="920" y="5860"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="248" formalParameter="OUT">
                  <position x="920" y="5870"/>
                  <position x="900" y="5870"/>
                </connection>
              </connectionPointIn>
              <expression>state</expression>
            </outVariable>
            <rightPowerRail localId="250" width="10" height="90">
              <position x="1060" y="5820"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="248" formalParameter="ENO">
                  <position x="1060" y="5840"/>
                  <position x="900" y="5840"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="251" width="10" height="90">
              <position x="30" y="5970"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="252" width="30" height="20" negated="false">
              <position x="110" y="5980"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="251">
                  <position x="110" y="5990"/>
                  <position x="40" y="5990"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <inVariable localId="253" width="30" height="20" negated="false">
              <position x="770" y="6010"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>6</expression>
            </inVariable>
            <block localId="254" width="70" height="80" typeName="MOVE">
              <position x="830" y="5960"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="252">
                      <position x="830" y="5990"/>
                      <position x="140" y="5990"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="253">
                      <position x="830" y="6020"/>
                      <position x="800" y="6020"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="255" width="90" height="20" negated="false">
              <position x="920" y="6010"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="254" formalParameter="OUT">
                  <position x="920" y="6020"/>
                  <position x="900" y="6020"/>
                </connection>
              </connectionPointIn>
              <expression>state</expression>
            </outVariable>
            <rightPowerRail localId="256" width="10" height="90">
              <position x="1060" y="5970"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="254" formalParameter="ENO">
                  <position x="1060" y="5990"/>
                  <position x="900" y="5990"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="257" width="10" height="90">
              <position x="30" y="6120"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="258" width="30" height="20" negated="false">
              <position x="110" y="6130"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="257">
                  <position x="110" y="6140"/>
                  <position x="40" y="6140"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>suspended</variable>
            </contact>
            <inVariable localId="259" width="30" height="20" negated="false">
              <position x="770" y="6160"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>5</expression>
            </inVariable>
            <block localId="260" width="70" height="80" typeName="MOVE">
              <position x="830" y="6110"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="258">
                      <position x="830" y="6140"/>
                      <position x="140" y="6140"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="259">
                      <position x="830" y="6170"/>
                      <position x="800" y="6170"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="261" width="90" height="20" negated="false">
              <position x="920" y="6160"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="260" formalParameter="OUT">
                  <position x="920" y="6170"/>
                  <position x="900" y="6170"/>
                </connection>
              </connectionPointIn>
              <expression>state</expression>
            </outVariable>
            <rightPowerRail localId="262" width="10" height="90">
              <position x="1060" y="6120"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="260" formalParameter="ENO">
                  <position x="1060" y="6140"/>
                  <position x="900" y="6140"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="263" width="10" height="90">
              <position x="30" y="6270"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="264" width="30" height="20" negated="false">
              <position x="110" y="6280"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="263">
                  <position x="110" y="6290"/>
                  <position x="40" y="6290"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>aborted</variable>
            </contact>
            <inVariable localId="265" width="30" height="20" negated="false">
              <position x="770" y="6310"/>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <expression>9</expression>
            </inVariable>
            <block localId="266" width="70" height="80" typeName="MOVE">
              <position x="830" y="6260"/>
              <inputVariables>
                <variable formalParameter="EN">
                  <connectionPointIn>
                    <relPosition x="0" y="30"/>
                    <connection refLocalId="264">
                      <position x="830" y="6290"/>
                      <position x="140" y="6290"/>
                    </connection>
                  </connectionPointIn>
                </variable>
                <variable formalParameter="IN">
                  <connectionPointIn>
                    <relPosition x="0" y="60"/>
                    <connection refLocalId="265">
                      <position x="830" y="6320"/>
                      <position x="800" y="6320"/>
                    </connection>
                  </connectionPointIn>
                </variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables>
                <variable formalParameter="ENO">
                  <connectionPointOut>
                    <relPosition x="70" y="30"/>
                  </connectionPointOut>
                </variable>
                <variable formalParameter="OUT">
                  <connectionPointOut>
                    <relPosition x="70" y="60"/>
                  </connectionPointOut>
                </variable>
              </outputVariables>
            </block>
            <outVariable localId="267" width="90" height="20" negated="false">
              <position x="920" y="6310"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="266" formalParameter="OUT">
                  <position x="920" y="6320"/>
                  <position x="900" y="6320"/>
                </connection>
              </connectionPointIn>
              <expression>state</expression>
            </outVariable>
            <rightPowerRail localId="268" width="10" height="90">
              <position x="1060" y="6270"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="266" formalParameter="ENO">
                  <position x="1060" y="6290"/>
                  <position x="900" y="6290"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="269" width="980" height="30">
              <position x="60" y="6380"/>
              <content>
                <xhtml:p><![CDATA[The level latch: fill from the low paddle up to the high one.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="270" width="10" height="90">
              <position x="30" y="6460"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="271" width="30" height="20" negated="false">
              <position x="110" y="6470"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="270">
                  <position x="110" y="6480"/>
                  <position x="40" y="6480"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>below_low</variable>
            </contact>
            <contact localId="272" width="30" height="20" negated="false">
              <position x="110" y="6520"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="270">
                  <position x="110" y="6530"/>
                  <position x="40" y="6530"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>filling</variable>
            </contact>
            <contact localId="273" width="30" height="20" negated="false">
              <position x="260" y="6470"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="271">
                  <position x="260" y="6480"/>
                  <position x="140" y="6480"/>
                </connection>
                <connection refLocalId="272">
                  <position x="260" y="6480"/>
                  <position x="190" y="6480"/>
                  <position x="190" y="6530"/>
                  <position x="140" y="6530"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>below_high</variable>
            </contact>
            <contact localId="274" width="30" height="20" negated="false">
              <position x="410" y="6470"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="273">
                  <position x="410" y="6480"/>
                  <position x="290" y="6480"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>running</variable>
            </contact>
            <contact localId="275" width="30" height="20" negated="true">
              <position x="560" y="6470"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="274">
                  <position x="560" y="6480"/>
                  <position x="440" y="6480"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>suspended</variable>
            </contact>
            <coil localId="276" width="30" height="20" negated="false">
              <position x="950" y="6470"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="275">
                  <position x="950" y="6480"/>
                  <position x="590" y="6480"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>filling</variable>
            </coil>
            <rightPowerRail localId="277" width="10" height="90">
              <position x="1060" y="6460"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="276">
                  <position x="1060" y="6480"/>
                  <position x="980" y="6480"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="278" width="980" height="30">
              <position x="60" y="6570"/>
              <content>
                <xhtml:p><![CDATA[In manual mode the belt and the feed run while their buttons are held. One that was held through a stop must be let go first.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="279" width="10" height="90">
              <position x="30" y="6650"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="280" width="30" height="20" negated="false">
              <position x="110" y="6660"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="279">
                  <position x="110" y="6670"/>
                  <position x="40" y="6670"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jogging</variable>
            </contact>
            <contact localId="281" width="30" height="20" negated="true">
              <position x="110" y="6710"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="279">
                  <position x="110" y="6720"/>
                  <position x="40" y="6720"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jog_belt_pb</variable>
            </contact>
            <contact localId="282" width="30" height="20" negated="true">
              <position x="260" y="6710"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="281">
                  <position x="260" y="6720"/>
                  <position x="140" y="6720"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jog_feed_pb</variable>
            </contact>
            <contact localId="283" width="30" height="20" negated="false">
              <position x="410" y="6660"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="280">
                  <position x="410" y="6670"/>
                  <position x="140" y="6670"/>
                </connection>
                <connection refLocalId="282">
                  <position x="410" y="6670"/>
                  <position x="380" y="6670"/>
                  <position x="380" y="6720"/>
                  <position x="290" y="6720"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>manual_mode</variable>
            </contact>
            <contact localId="284" width="30" height="20" negated="false">
              <position x="540" y="6660"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="283">
                  <position x="540" y="6670"/>
                  <position x="440" y="6670"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stop_pb</variable>
            </contact>
            <contact localId="285" width="30" height="20" negated="false">
              <position x="670" y="6660"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="284">
                  <position x="670" y="6670"/>
                  <position x="570" y="6670"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>stopped</variable>
            </contact>
            <contact localId="286" width="30" height="20" negated="true">
              <position x="800" y="6660"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="285">
                  <position x="800" y="6670"/>
                  <position x="700" y="6670"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>link_lost</variable>
            </contact>
            <coil localId="287" width="30" height="20" negated="false">
              <position x="950" y="6660"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="286">
                  <position x="950" y="6670"/>
                  <position x="830" y="6670"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jogging</variable>
            </coil>
            <rightPowerRail localId="288" width="10" height="90">
              <position x="1060" y="6650"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="287">
                  <position x="1060" y="6670"/>
                  <position x="980" y="6670"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="289" width="10" height="40">
              <position x="30" y="6800"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="290" width="30" height="20" negated="false">
              <position x="110" y="6810"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="289">
                  <position x="110" y="6820"/>
                  <position x="40" y="6820"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jogging</variable>
            </contact>
            <contact localId="291" width="30" height="20" negated="false">
              <position x="260" y="6810"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="290">
                  <position x="260" y="6820"/>
                  <position x="140" y="6820"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>below_high</variable>
            </contact>
            <coil localId="292" width="30" height="20" negated="false">
              <position x="950" y="6810"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="291">
                  <position x="950" y="6820"/>
                  <position x="290" y="6820"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>may_jog</variable>
            </coil>
            <rightPowerRail localId="293" width="10" height="40">
              <position x="1060" y="6800"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="292">
                  <position x="1060" y="6820"/>
                  <position x="980" y="6820"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="294" width="10" height="90">
              <position x="30" y="6900"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="295" width="30" height="20" negated="false">
              <position x="110" y="6910"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="294">
                  <position x="110" y="6920"/>
                  <position x="40" y="6920"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>may_jog</variable>
            </contact>
            <contact localId="296" width="30" height="20" negated="false">
              <position x="260" y="6910"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="295">
                  <position x="260" y="6920"/>
                  <position x="140" y="6920"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jog_feed_pb</variable>
            </contact>
            <contact localId="297" width="30" height="20" negated="false">
              <position x="110" y="6960"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="294">
                  <position x="110" y="6970"/>
                  <position x="40" y="6970"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>filling</variable>
            </contact>
            <coil localId="298" width="30" height="20" negated="false">
              <position x="950" y="6910"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="296">
                  <position x="950" y="6920"/>
                  <position x="290" y="6920"/>
                </connection>
                <connection refLocalId="297">
                  <position x="950" y="6920"/>
                  <position x="340" y="6920"/>
                  <position x="340" y="6970"/>
                  <position x="140" y="6970"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feeding</variable>
            </coil>
            <rightPowerRail localId="299" width="10" height="90">
              <position x="1060" y="6900"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="298">
                  <position x="1060" y="6920"/>
                  <position x="980" y="6920"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <leftPowerRail localId="300" width="10" height="90">
              <position x="30" y="7050"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="70"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="301" width="30" height="20" negated="false">
              <position x="110" y="7060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="300">
                  <position x="110" y="7070"/>
                  <position x="40" y="7070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>may_jog</variable>
            </contact>
            <contact localId="302" width="30" height="20" negated="false">
              <position x="260" y="7060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="301">
                  <position x="260" y="7070"/>
                  <position x="140" y="7070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>jog_belt_pb</variable>
            </contact>
            <contact localId="303" width="30" height="20" negated="false">
              <position x="110" y="7110"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="300">
                  <position x="110" y="7120"/>
                  <position x="40" y="7120"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feeding</variable>
            </contact>
            <coil localId="304" width="30" height="20" negated="false">
              <position x="950" y="7060"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="302">
                  <position x="950" y="7070"/>
                  <position x="290" y="7070"/>
                </connection>
                <connection refLocalId="303">
                  <position x="950" y="7070"/>
                  <position x="340" y="7070"/>
                  <position x="340" y="7120"/>
                  <position x="140" y="7120"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_run</variable>
            </coil>
            <rightPowerRail localId="305" width="10" height="90">
              <position x="1060" y="7050"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="304">
                  <position x="1060" y="7070"/>
                  <position x="980" y="7070"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
            <comment localId="306" width="980" height="30">
              <position x="60" y="7160"/>
              <content>
                <xhtml:p><![CDATA[The gate is open only while the belt is seen to run at speed.]]></xhtml:p>
              </content>
            </comment>
            <leftPowerRail localId="307" width="10" height="40">
              <position x="30" y="7240"/>
              <connectionPointOut formalParameter="">
                <relPosition x="10" y="20"/>
              </connectionPointOut>
            </leftPowerRail>
            <contact localId="308" width="30" height="20" negated="false">
              <position x="110" y="7250"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="307">
                  <position x="110" y="7260"/>
                  <position x="40" y="7260"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>feeding</variable>
            </contact>
            <contact localId="309" width="30" height="20" negated="false">
              <position x="260" y="7250"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="308">
                  <position x="260" y="7260"/>
                  <position x="140" y="7260"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>elevator_aux</variable>
            </contact>
            <contact localId="310" width="30" height="20" negated="false">
              <position x="410" y="7250"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="309">
                  <position x="410" y="7260"/>
                  <position x="290" y="7260"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>at_speed</variable>
            </contact>
            <coil localId="311" width="30" height="20" negated="false">
              <position x="950" y="7250"/>
              <connectionPointIn>
                <relPosition x="0" y="10"/>
                <connection refLocalId="310">
                  <position x="950" y="7260"/>
                  <position x="440" y="7260"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="30" y="10"/>
              </connectionPointOut>
              <variable>gate_open</variable>
            </coil>
            <rightPowerRail localId="312" width="10" height="40">
              <position x="1060" y="7240"/>
              <connectionPointIn>
                <relPosition x="0" y="20"/>
                <connection refLocalId="311">
                  <position x="1060" y="7260"/>
                  <position x="980" y="7260"/>
                </connection>
              </connectionPointIn>
            </rightPowerRail>
          </LD>
        </body>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Config0">
        <resource name="Res0">
          <task name="task0" priority="0" interval="T#20ms">
            <pouInstance name="instance0" typeName="elevator"/>
          </task>
        </resource>
      </configuration>
    </configurations>
  </instances>
</project>
